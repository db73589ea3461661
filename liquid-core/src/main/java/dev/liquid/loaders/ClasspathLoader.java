package dev.liquid.loaders;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Templates in resources below a folder, in directories and in jars. */
final class ClasspathLoader implements TemplateLoader {
    private final String folder;
    private final FileNames files;
    private final Charset charset;
    private final ClassLoader classes;

    ClasspathLoader(String folder, FileNames files, Charset charset, ClassLoader classes) {
        String relative = folder.startsWith("/") ? folder.substring(1) : folder;
        this.folder = relative.isEmpty() || relative.endsWith("/") ? relative : relative + "/";
        this.files = files;
        this.charset = charset;
        this.classes = classes;
    }

    @Override
    public Optional<TemplateSource> load(String name) throws IOException {
        URL resource = FileNames.staysBelowRoot(name) ? classes.getResource(folder + files.fileOf(name)) : null;
        if (resource == null) {
            return Optional.empty();
        }
        if (!isFile(resource)) {
            boolean isFolder = resource.openConnection() instanceof JarURLConnection jar
                    && (jar.getJarEntry() == null || jar.getJarEntry().isDirectory());
            return isFolder
                    ? Optional.empty()
                    : Optional.of(TemplateSource.of(describe(name), resource::openStream, charset));
        }
        // In a directory there can be links, which that loader guards against.
        for (URL root : Collections.list(classes.getResources(folder))) {
            Optional<TemplateSource> source = isFile(root) ? directory(root).load(name) : Optional.empty();
            if (source.isPresent()) {
                return source;
            }
        }
        return Optional.empty();
    }

    @Override
    public String describe(String name) {
        return "classpath:/" + folder + files.fileOf(name) + (FileNames.staysBelowRoot(name) ? "" : FileNames.REFUSED);
    }

    @Override
    public boolean isSameTemplate(String name, String other) {
        return files.fileOf(name).equals(files.fileOf(other));
    }

    @Override
    public Collection<String> names() throws IOException {
        Set<String> names = new TreeSet<>();
        for (URL root : Collections.list(classes.getResources(folder))) {
            names.addAll(isFile(root) ? directory(root).names() : namesInJar(root.openConnection()));
        }
        return names;
    }

    private List<String> namesInJar(URLConnection connection) throws IOException {
        if (!(connection instanceof JarURLConnection jarConnection)) {
            return List.of();
        }
        String prefix = Objects.requireNonNullElse(jarConnection.getEntryName(), "");
        // The connection caches the jar for others too, so it stays open.
        JarFile jar = jarConnection.getJarFile();
        Stream<String> entries = jar.stream()
                .filter(entry -> !entry.isDirectory())
                .map(JarEntry::getName)
                .filter(entry -> entry.startsWith(prefix))
                .map(entry -> entry.substring(prefix.length()));
        return files.namesOf(entries).toList();
    }

    @Override
    public boolean canChange() {
        return false;
    }

    private static boolean isFile(URL url) {
        return url.getProtocol().equals("file");
    }

    private DirectoryLoader directory(URL root) {
        try {
            return new DirectoryLoader(Path.of(root.toURI()), files, charset);
        } catch (URISyntaxException notEncoded) {
            return new DirectoryLoader(Path.of(root.getPath()), files, charset);
        }
    }
}
