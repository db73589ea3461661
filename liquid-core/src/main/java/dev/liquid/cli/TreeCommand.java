package dev.liquid.cli;

import dev.liquid.errors.LiquidException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "tree", description = "Print a template's syntax tree.")
final class TreeCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "FILE", description = FILE_HELP)
    String file = "-";

    @Mixin
    EngineOptions options = new EngineOptions();

    @Override
    public Integer call() {
        Location location = new Location(file);
        Workspace workspace = Workspace.around(location, options);
        try {
            out().print(workspace.parse(location).syntaxTree());
            return Main.SUCCESS;
        } catch (LiquidException fault) {
            return workspace.report(fault, err());
        }
    }
}
