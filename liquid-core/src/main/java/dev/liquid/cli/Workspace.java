package dev.liquid.cli;

import dev.liquid.Liquid;
import dev.liquid.Template;
import dev.liquid.errors.LiquidException;
import dev.liquid.errors.LiquidSyntaxException;
import dev.liquid.errors.Position;
import dev.liquid.errors.Problem;
import dev.liquid.extensions.Tag;
import dev.liquid.loaders.TemplateLoader;
import dev.liquid.loaders.TemplateSource;
import dev.liquid.options.Limits;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An engine over some folders. It knows each template's file, so that messages can name that. */
final class Workspace implements TemplateLoader {
    private static final String SUFFIX = ".liquid";
    private static final String CHARSET_SETTING = "the loader's charset setting (liquid.charset)";

    private final List<Location> roots;
    private final Charset charset;
    private final Liquid liquid;
    private final Map<String, Location> files = new HashMap<>();
    private final Set<String> partials = new LinkedHashSet<>();
    private final List<Location> loaded = new ArrayList<>();

    Workspace(EngineOptions options, Liquid.Builder builder, List<Location> roots) {
        this.roots = roots;
        this.charset = options.charset;
        this.liquid = builder.loader(this).build();
    }

    static Workspace around(Location file, EngineOptions options) {
        return new Workspace(options, options.builder(), options.roots(file, file.folder()));
    }

    /** A page is named by its path below the first root, which {@code include_relative} goes by. */
    Template parse(Location file) {
        Path root = roots.get(0).path().normalize();
        Path path = file.path().normalize();
        boolean below = !file.isStandardInput() && path.startsWith(root);
        String name = below ? PlatformText.relativeName(root, path) : file.fileName();
        files.put(name, file);
        return liquid.parse(file.read(name, charset, Limits.defaults().templateSize()), name);
    }

    /** Parses a broken template again, as if its unknown tags and their end tags were known and did nothing. */
    Template parseIgnoring(Collection<String> tags, LiquidException broken) {
        Liquid.Builder builder = liquid.toBuilder();
        for (String name : tags) {
            builder.tag(Tag.simple(name, tag -> context -> {})).tag(Tag.simple("end" + name, tag -> context -> {}));
        }
        return builder.build().parse(broken.source(), broken.templateName());
    }

    /** Returns the files that have been loaded as partials or layouts since the last call. */
    List<Location> takeLoadedFiles() {
        List<Location> taken = List.copyOf(loaded);
        loaded.clear();
        return taken;
    }

    @Override
    public Optional<TemplateSource> load(String name) throws IOException {
        for (Location root : roots) {
            for (String file : List.of(name + SUFFIX, name)) {
                Optional<TemplateSource> source = exact(root).load(file);
                if (source.isPresent()) {
                    files.put(name, root.resolve(file));
                    partials.add(name);
                    loaded.add(root.resolve(file));
                    return source;
                }
            }
        }
        return Optional.empty();
    }

    private TemplateLoader exact(Location root) {
        return TemplateLoader.directory(root.path(), "", charset);
    }

    @Override
    public String describe(String name) {
        return roots.stream()
                .map(root -> exact(root).describe(name.endsWith(SUFFIX) ? name : name + "[" + SUFFIX + "]"))
                .collect(Collectors.joining(", "));
    }

    /** Lists only the top of each root, which may be a home folder with a million files below it. */
    @Override
    public Collection<String> names() throws IOException {
        List<String> names = new ArrayList<>();
        for (Location root : roots) {
            Path folder = root.path();
            try (Stream<Path> entries = Files.list(folder)) {
                entries.map(file -> PlatformText.relativeName(folder, file))
                        .filter(name -> name.endsWith(SUFFIX))
                        .forEach(name -> names.add(name.substring(0, name.length() - SUFFIX.length())));
            }
        }
        return names;
    }

    /** Returns {@code file:line:column}. */
    String place(Position position) {
        return inFile(position).toString();
    }

    /** Returns a template's file as the user would write it, or its name if there is none. */
    String shown(String template) {
        Location file = files.get(template);
        return file == null ? template : file.shown();
    }

    Problem inFile(Problem problem) {
        return new Problem(problem.message(), inFile(problem.position()), problem.length(), problem.excerpt());
    }

    private Position inFile(Position position) {
        return new Position(shown(position.template()), position.line(), position.column());
    }

    /** Returns the cause on one line, naming this program's option where the engine names its setting. */
    static String message(Problem problem) {
        return problem.message().replace(CHARSET_SETTING, "--charset").replaceAll("\\R", " ");
    }

    static List<Problem> problems(LiquidException fault) {
        return fault instanceof LiquidSyntaxException syntax ? syntax.problems() : List.of(fault.problem());
    }

    /** Returns what the parser said of the partials and layouts that have been loaded. */
    List<Problem> warningsOfPartials() {
        List<Problem> warnings = new ArrayList<>();
        for (String name : List.copyOf(partials)) {
            try {
                warnings.addAll(liquid.template(name).warnings());
            } catch (LiquidException broken) {
                // The render has reported it.
            }
        }
        return warnings;
    }

    void warn(Problem warning, PrintWriter err) {
        err.println(place(warning.position()) + ": warning: " + message(warning));
        warning.excerpt().lines().forEach(err::println);
    }

    /** Prints a fault with its excerpts and callers, and returns the exit code. */
    int report(LiquidException fault, PrintWriter err) {
        for (Problem problem : problems(fault)) {
            err.println(place(problem.position()) + ": " + message(problem) + FormatOptions.hint(problem.message()));
            problem.excerpt().lines().forEach(err::println);
        }
        fault.callers().stream().distinct().forEach(caller -> err.println("  called from " + place(caller)));
        return Main.TEMPLATE_FAULT;
    }
}
