package dev.liquid.cli;

import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.options.Flavor;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Report syntax errors, unknown filters and missing partials.")
final class CheckCommand extends Subcommand {
    private static final List<String> JEKYLL_SUFFIXES = List.of(".liquid", ".html", ".md", ".markdown", ".xml");
    private static final Set<String> GENERATED_FOLDERS = Set.of("_site", "node_modules");

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files and folders, or - for standard input.")
    List<String> paths = new ArrayList<>();

    @Option(
            names = "--suffix",
            split = ",",
            paramLabel = "SUFFIX",
            description =
                    "The files to check in a folder. Default: .liquid; for jekyll also .html, .md, .markdown, .xml.")
    List<String> suffixes = new ArrayList<>();

    @Mixin
    EngineOptions options = new EngineOptions();

    private final Map<List<Location>, Workspace> workspaces = new HashMap<>();
    private final Set<Path> checked = new HashSet<>();
    private int faults;

    @Override
    public Integer call() {
        Map<Location, List<Location>> rootsOfFiles = new LinkedHashMap<>();
        for (String path : paths) {
            Location given = new Location(path);
            boolean folder = !given.isStandardInput() && Files.isDirectory(given.path());
            for (Location file : folder ? templatesIn(given) : List.of(given)) {
                rootsOfFiles.putIfAbsent(file, options.roots(file, folder ? given : file.folder()));
            }
        }
        rootsOfFiles.forEach((file, roots) ->
                checkWithPartials(file, workspaces.computeIfAbsent(roots, key -> new Workspace(options, key))));
        if (faults == 0) {
            return Main.SUCCESS;
        }
        out().flush();
        err().println("Found " + counted(faults, "fault") + " in " + counted(checked.size(), "checked file") + ".");
        return Main.TEMPLATE_FAULT;
    }

    private static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Checking a template loads its partials, which then wait among the workspace's files. */
    private void checkWithPartials(Location page, Workspace workspace) {
        Deque<Location> waiting = new ArrayDeque<>(List.of(page));
        while (!waiting.isEmpty()) {
            Location file = waiting.remove();
            if (checked.add(file.path().normalize())) {
                check(file, workspace);
                waiting.addAll(workspace.takeLoadedFiles());
            }
        }
    }

    private void check(Location file, Workspace workspace) {
        Findings findings = Findings.in(file, workspace);
        findings.warnings().forEach(warning -> print(warning, "warning: ", file));
        findings.faults().forEach(fault -> print(fault, "", file));
        faults += findings.faults().size();
    }

    private void print(Problem problem, String kind, Location file) {
        Position at = problem.position();
        out().println(new Position(file.shown(), Math.max(1, at.line()), Math.max(1, at.column())) + ": " + kind
                + Workspace.message(problem));
    }

    private List<Location> templatesIn(Location folder) {
        List<String> wanted =
                !suffixes.isEmpty() ? suffixes : options.flavor == Flavor.JEKYLL ? JEKYLL_SUFFIXES : List.of(".liquid");
        List<Location> files = namesIn(folder).stream()
                .filter(name -> wanted.stream().anyMatch(name::endsWith))
                .sorted()
                .map(folder::resolve)
                .toList();
        if (files.isEmpty()) {
            throw new WrongUse(
                    folder.shown(),
                    "No file here ends with " + String.join(" or ", wanted) + ". Name others with --suffix.");
        }
        return files;
    }

    private static List<String> namesIn(Location folder) {
        List<String> names = new ArrayList<>();
        try {
            Path top = folder.path().toRealPath();
            Files.walkFileTree(top, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                    return directory.equals(top) || !isIgnored(directory)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (!isIgnored(file) && Files.isRegularFile(file)) {
                        names.add(PlatformText.relativeName(top, file));
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw WrongUse.unreadable(folder, e);
        }
        return names;
    }

    private static boolean isIgnored(Path path) {
        String name = String.valueOf(path.getFileName());
        return name.startsWith(".") || GENERATED_FOLDERS.contains(name);
    }
}
