package dev.liquid.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.Spec;
import picocli.CommandLine.UnmatchedArgumentException;

/** Starts the command line, and turns every failure into a message and an exit code. */
@Command(
        name = "liquid",
        description = "Renders, checks and inspects Liquid templates. Without a command it renders standard input.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        synopsisSubcommandLabel = "[COMMAND]",
        abbreviateSynopsis = true,
        subcommands = {RenderCommand.class, CheckCommand.class, VariablesCommand.class, TreeCommand.class},
        footer = "%nExit codes: 0 success, 1 a fault in a template, 2 wrong use.")
final class Main implements Callable<Integer> {
    static final int SUCCESS = 0;
    static final int TEMPLATE_FAULT = 1;
    static final int WRONG_USE = 2;

    @Mixin
    private RenderCommand.Rendering rendering = new RenderCommand.Rendering();

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    private CommandSpec spec;

    public static void main(String[] arguments) {
        Locale.setDefault(Locale.ROOT);
        PlatformText.repairWorkingDirectory();
        PrintWriter out = utf8(FileDescriptor.out);
        PrintWriter err = utf8(FileDescriptor.err);
        int code;
        try {
            code = commandLine().setOut(out).setErr(err).execute(PlatformText.arguments(arguments));
        } catch (OutOfMemoryError e) {
            err.println("liquid: out of memory. Give Java more, as in java -Xmx2g -jar.");
            code = WRONG_USE;
        }
        if (out.checkError()) {
            err.println("liquid: cannot write to standard output.");
            code = WRONG_USE;
        }
        err.flush();
        System.exit(code);
    }

    private static PrintWriter utf8(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8));
    }

    private static CommandLine commandLine() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionStrategy(Main::run)
                .setParameterExceptionHandler((wrong, arguments) -> explain(wrong))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    command.getErr().println(failure instanceof WrongUse ? failure.getMessage() : "liquid: " + failure);
                    return WRONG_USE;
                });
    }

    /** An option before the command would be read and then have no effect. */
    private static int run(ParseResult parsed) {
        boolean asksForHelp = parsed.isUsageHelpRequested() || parsed.isVersionHelpRequested();
        if (parsed.hasSubcommand() && !parsed.matchedOptions().isEmpty() && !asksForHelp) {
            throw new ParameterException(
                    parsed.subcommand().commandSpec().commandLine(),
                    "Write " + parsed.matchedOptions().get(0).longestName() + " after the command.");
        }
        return new RunLast().execute(parsed);
    }

    private static int explain(ParameterException wrong) {
        PrintWriter err = wrong.getCommandLine().getErr();
        err.println("liquid: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("See '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_USE;
    }

    @Override
    public Integer call() {
        return rendering.render(Location.STANDARD_INPUT, spec.commandLine());
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"liquid " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
