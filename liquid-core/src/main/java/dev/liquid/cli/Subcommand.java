package dev.liquid.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What the commands share. */
@Command(mixinStandardHelpOptions = true, versionProvider = Main.Version.class, abbreviateSynopsis = true)
abstract class Subcommand implements Callable<Integer> {
    static final String FILE_HELP = "The template, or - for standard input (default).";

    @Spec
    @SuppressWarnings("NullAway.Init") // Set by picocli.
    CommandSpec spec;

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
