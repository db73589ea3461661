package dev.liquid.cli;

import dev.liquid.Template;
import dev.liquid.analysis.Analysis;
import dev.liquid.errors.LiquidException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "variables", description = "List the variables that a template needs from outside.")
final class VariablesCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
    String file = "-";

    @Option(names = "--partials", description = "Also list what its partials and layouts need.")
    boolean withPartials;

    @Option(names = "--positions", description = "List every use, as file:line:column: variable.")
    boolean withPositions;

    @Mixin
    EngineOptions options = new EngineOptions();

    @Override
    public Integer call() {
        Location location = new Location(file);
        Workspace workspace = Workspace.around(location, options);
        try {
            Template template = workspace.parse(location);
            Analysis analysis = withPartials ? template.analyzeWithPartials() : template.analyze();
            if (withPositions) {
                analysis.variables().forEach(use -> out().println(workspace.place(use.position()) + ": " + use.name()));
            } else {
                analysis.variablePaths().forEach(out()::println);
            }
            return Main.SUCCESS;
        } catch (LiquidException fault) {
            return workspace.report(fault, err());
        }
    }
}
