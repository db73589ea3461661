package dev.liquid.loaders;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Finds templates by name. It is called from many threads. A name can come from a template or a URL, so treat it as
 * user input. The first load of a name runs on the thread that wants it. Revalidation runs on the engine's own threads,
 * so a loader should not rely on thread-local state, and should give up after some time.
 *
 * <p>The directory and class path loaders add their suffix unless the name ends with it. They find nothing for an
 * absolute name, a name with {@code ..}, or a link that leaves their root.
 */
@FunctionalInterface
public interface TemplateLoader {
    /**
     * Returns the template, or empty if there is none of that name.
     *
     * @throws IOException if the store cannot be asked; an engine then serves the last version that it read
     */
    Optional<TemplateSource> load(String name) throws IOException;

    /** Says where a name is looked for, for the message about a missing template. */
    default String describe(String name) {
        return "'" + name + "' in the application's loader";
    }

    /**
     * Returns whether two names stand for the same template, as a file's name does with and without its suffix. Evicting
     * one then evicts the other. Override it if this loader knows a template by several names.
     *
     * <p>By default they do if they are equal, or if one is the other plus an extension and both are looked for in the
     * same {@linkplain #describe place}.
     */
    default boolean isSameTemplate(String name, String other) {
        boolean extended = name.startsWith(other + ".") || other.startsWith(name + ".");
        return name.equals(other) || (extended && describe(name).equals(describe(other)));
    }

    /** Lists the templates, where that is possible, for checks and for "did you mean". */
    default Collection<String> names() throws IOException {
        return List.of();
    }

    /** Returns whether a template can appear, change or go while the engine lives. */
    default boolean canChange() {
        return true;
    }

    /** Returns this loader with all its templates marked {@linkplain TemplateSource#untrusted() untrusted}. */
    default TemplateLoader untrusted() {
        return MarkedLoader.of(this, MarkedLoader.Mark.UNTRUSTED);
    }

    /** Returns this loader as a {@linkplain #isRequired() required} one. */
    default TemplateLoader required() {
        return MarkedLoader.of(this, MarkedLoader.Mark.REQUIRED);
    }

    /**
     * Returns whether a look-up fails when this loader cannot be asked and has never answered for the name. Otherwise the
     * engine goes on to the next loader, and lists that in the render's warnings.
     */
    default boolean isRequired() {
        return false;
    }

    /**
     * Returns a loader of the same kind that reads through something scarce that the current thread holds, such as its
     * pooled connection, or empty if the thread holds nothing. Without this, threads that hold all connections would
     * wait for one more.
     *
     * <p>The engine uses it on this thread, for a template that is not cached and that this loader does not deliver
     * promptly. It does not cache what it reads that way, which may be uncommitted.
     */
    default Optional<TemplateLoader> borrowing() {
        return Optional.empty();
    }

    /** Returns a loader over a map from exact names to sources. The map is not copied. */
    static TemplateLoader of(Map<String, String> templates) {
        return new MapLoader(templates);
    }

    /** Returns a loader for the UTF-8 {@code .liquid} files below a directory. */
    static TemplateLoader directory(Path root) {
        return directory(root, FileNames.DEFAULT_SUFFIX);
    }

    /** Returns a loader for the UTF-8 files with a suffix, which may be empty, below a directory. */
    static TemplateLoader directory(Path root, String suffix) {
        return directory(root, suffix, StandardCharsets.UTF_8);
    }

    /** As {@link #directory(Path, String)}, for files in another charset. A byte-order mark overrides it. */
    static TemplateLoader directory(Path root, String suffix, Charset charset) {
        return new DirectoryLoader(root, new FileNames(suffix), charset);
    }

    /** Returns a loader for the UTF-8 {@code .liquid} resources below a folder of the thread's class path. */
    static TemplateLoader classpath(String folder) {
        return classpath(folder, FileNames.DEFAULT_SUFFIX);
    }

    /** As {@link #classpath(String)}, with another suffix, which may be empty. */
    static TemplateLoader classpath(String folder, String suffix) {
        ClassLoader classes = Objects.requireNonNullElse(
                Thread.currentThread().getContextClassLoader(), TemplateLoader.class.getClassLoader());
        return classpath(folder, suffix, StandardCharsets.UTF_8, classes);
    }

    /** As {@link #classpath(String, String)}, with a charset and a class loader. A byte-order mark overrides the charset. */
    static TemplateLoader classpath(String folder, String suffix, Charset charset, ClassLoader classes) {
        return new ClasspathLoader(folder, new FileNames(suffix), charset, classes);
    }
}
