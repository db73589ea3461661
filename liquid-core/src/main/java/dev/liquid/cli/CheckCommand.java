package dev.liquid.cli;

import dev.liquid.Template;
import dev.liquid.analysis.Inspection;
import dev.liquid.cli.ModelOptions.Model;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.options.Flavor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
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

@Command(
        name = "check",
        description = "Report syntax errors, unknown filters, missing partials and what does not fit the types.")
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

    @Mixin
    ModelOptions types = new ModelOptions();

    private final Map<List<Location>, Workspace> workspaces = new HashMap<>();
    private final Map<Workspace, List<Template>> parsed = new LinkedHashMap<>();
    private final Set<Position> printed = new HashSet<>();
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
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader classes = types.openClasses()) {
            // That is where the class that a doc names is looked for.
            thread.setContextClassLoader(classes);
            List<Model> models = types.loadModels(classes);
            rootsOfFiles.forEach((file, roots) -> checkWithPartials(
                    file,
                    workspaces.computeIfAbsent(
                            roots,
                            key -> new Workspace(options, types.declareGlobals(options.builder(), classes), key))));
            List<Model> placed = models.stream()
                    .map(model -> placed(model, rootsOfFiles.size() == 1))
                    .toList();
            parsed.forEach((workspace, templates) -> print(new TypeCheck(workspace, placed).run(templates)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            thread.setContextClassLoader(before);
        }
        if (faults == 0) {
            return Main.SUCCESS;
        }
        out().flush();
        err().println("Found " + counted(faults, "fault") + " in " + counted(checked.size(), "checked file") + ".");
        return Main.TEMPLATE_FAULT;
    }

    /** A model that names none of the files is meant for the one file that is given, and is otherwise a mistake. */
    private Model placed(Model model, boolean oneFile) {
        boolean named =
                parsed.values().stream().flatMap(List::stream).anyMatch(template -> model.names(template.name()));
        if (named || model.pages().isEmpty()) {
            return model;
        }
        if (!oneFile && faults == 0) {
            throw new WrongUse(
                    model.type().getName(),
                    "None of the files is its page " + String.join(" or ", model.pages())
                            + ". A page's name starts at --root.");
        }
        return oneFile ? new Model(model.type(), List.of()) : model;
    }

    /** The first pass has said what is unknown, once for each file. A type error fails only a check that asks for types. */
    private void print(TypeCheck.Result result) {
        for (Problem fault : result.unescapable()) {
            if (!printed.contains(fault.position())) {
                print(fault, "", fault.position().template());
                faults++;
            }
        }
        Inspection found = result.inspection();
        for (Problem error : found.errors()) {
            if (!Findings.isUnknownName(error) && !printed.contains(error.position())) {
                print(
                        error,
                        types.failsOnErrors() ? "" : "warning: ",
                        error.position().template());
                faults += types.failsOnErrors() ? 1 : 0;
            }
        }
        found.warnings().stream()
                .filter(warning -> !Findings.isUnknownName(warning) && !printed.contains(warning.position()))
                .forEach(warning ->
                        print(warning, "warning: ", warning.position().template()));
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
        findings.warnings().forEach(warning -> print(warning, "warning: ", file.shown()));
        findings.faults().forEach(fault -> print(fault, "", file.shown()));
        faults += findings.faults().size();
        if (findings.parsed() != null) {
            parsed.computeIfAbsent(workspace, key -> new ArrayList<>()).add(findings.parsed());
        }
    }

    private void print(Problem problem, String kind, String file) {
        Position at = problem.position();
        printed.add(new Position(file, at.line(), at.column()));
        out().println(new Position(file, Math.max(1, at.line()), Math.max(1, at.column())) + ": " + kind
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
