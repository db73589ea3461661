package dev.liquid.cli;

import dev.liquid.Liquid;
import dev.liquid.drops.LiquidModel;
import dev.liquid.internal.types.TypeNames;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code check} that give it Java types. */
final class ModelOptions {
    @Option(
            names = "--classpath",
            paramLabel = "PATH",
            description = "Folders and jars with the application's classes, as for java -cp.")
    @Nullable
    String classpath;

    @Option(
            names = "--model",
            split = ",",
            paramLabel = "[PAGE=]CLASS",
            description = "The model of a page, of the pages that its @LiquidModel names, or else of all pages.")
    List<String> models = new ArrayList<>();

    @Option(
            names = "--global",
            split = ",",
            paramLabel = "NAME[=CLASS]",
            description = "Variables that all templates have, such as drop beans.")
    List<String> globals = new ArrayList<>();

    @Option(names = "--check-types", description = "Fail on type errors. --model and --classpath imply it.")
    boolean checkTypes;

    /**
     * A class and the pages that it is the model of.
     *
     * @param pages none for all pages
     */
    record Model(Class<?> type, List<String> pages) {
        /** A page's name ends with {@code .liquid}, and may have another extension before that. */
        boolean names(String template) {
            String name = template.replaceFirst("\\.liquid$", "");
            return pages.contains(template)
                    || pages.contains(name)
                    || pages.contains(name.replaceFirst("\\.\\w+$", ""));
        }
    }

    boolean failsOnErrors() {
        return checkTypes || classpath != null || !models.isEmpty();
    }

    /** The application's classes get the annotations of this program, and none of their code is run. */
    URLClassLoader openClasses() {
        List<URL> entries = new ArrayList<>();
        for (String entry : classpath == null ? new String[0] : classpath.split(File.pathSeparator, -1)) {
            boolean allJars = entry.endsWith("*");
            Location location = new Location(allJars ? entry.substring(0, entry.length() - 1) : entry);
            if (!Files.exists(location.path())) {
                throw new WrongUse(location.shown(), "There is no such folder or jar.");
            }
            try {
                for (Path path : allJars ? jarsIn(location.path()) : List.of(location.path())) {
                    entries.add(path.toUri().toURL());
                }
            } catch (IOException e) {
                throw WrongUse.unreadable(location, e);
            }
        }
        return new URLClassLoader(entries.toArray(URL[]::new), ModelOptions.class.getClassLoader());
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    List<Model> loadModels(ClassLoader classes) {
        List<Model> loaded = new ArrayList<>();
        for (String model : models) {
            int equals = model.indexOf('=');
            Class<?> type = load(model.substring(equals + 1), classes);
            LiquidModel declared = type.getAnnotation(LiquidModel.class);
            loaded.add(new Model(
                    type,
                    equals >= 0
                            ? List.of(model.substring(0, equals))
                            : declared == null ? List.of() : List.of(declared.value())));
        }
        return loaded;
    }

    Liquid.Builder declareGlobals(Liquid.Builder builder, ClassLoader classes) {
        for (String global : globals) {
            String[] parts = global.split("=", 2);
            builder.declareGlobal(parts[0], parts.length == 1 ? Object.class : load(parts[1], classes));
        }
        return builder;
    }

    private static Class<?> load(String name, ClassLoader classes) {
        try {
            Class<?> type = TypeNames.load(name, classes);
            if (type == null) {
                throw new WrongUse(
                        name, "There is no such class. Give its full name, and its folder or jar in --classpath.");
            }
            // Otherwise a model that cannot be read would pass as one that has any variable.
            Method[] unused = type.getDeclaredMethods();
            return type;
        } catch (LinkageError incomplete) {
            throw new WrongUse(name, "It cannot be loaded: " + incomplete + ". Add what it needs to --classpath.");
        }
    }
}
