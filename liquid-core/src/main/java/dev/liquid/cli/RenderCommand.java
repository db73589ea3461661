package dev.liquid.cli;

import dev.liquid.RenderResult;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.Problem;
import dev.liquid.options.OnError;
import dev.liquid.options.RenderOptions;
import dev.liquid.options.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "render", description = "Render a template to standard output.")
final class RenderCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
    String file = "-";

    @Mixin
    Rendering rendering = new Rendering();

    @Override
    public Integer call() {
        return rendering.render(new Location(file), spec.commandLine());
    }

    /** Rendering with its options, which also work without a command. */
    static final class Rendering {
        @Option(
                names = {"-d", "--data"},
                paramLabel = "FILE",
                description = "The variables, as JSON or YAML; - for standard input.")
        @Nullable
        String data;

        @Option(names = "--on-error", paramLabel = "MODE", description = "throw (default), inline or skip.")
        OnError onError = OnError.THROW;

        @Mixin
        EngineOptions options = new EngineOptions();

        int render(Location file, CommandLine command) {
            if (file.isStandardInput() && file.name().equals(data)) {
                throw new WrongUse("liquid", "Standard input can hold the template or the data, but not both.");
            }
            Map<?, ?> model =
                    data == null ? Map.of() : DataFiles.read(new Location(data), options.charset, command.getErr());
            RenderOptions reader = options.formats.reader();
            Workspace workspace = Workspace.around(file, options);
            try {
                Template template = workspace.parse(file);
                RenderResult result = template.render(model, reader.withOnError(onError));
                command.getOut().print(result.text());
                List<Problem> warnings = new ArrayList<>();
                // Who asks for lax syntax does not want to hear of each slip in every render.
                if (options.syntax != Syntax.LAX) {
                    warnings.addAll(template.warnings());
                    warnings.addAll(workspace.warningsOfPartials());
                }
                warnings.addAll(result.warnings());
                warnings.forEach(warning -> workspace.warn(warning, command.getErr()));
                result.errors().forEach(error -> workspace.report(error, command.getErr()));
                return result.errors().isEmpty() ? Main.SUCCESS : Main.TEMPLATE_FAULT;
            } catch (LiquidException fault) {
                return workspace.report(fault, command.getErr());
            }
        }
    }
}
