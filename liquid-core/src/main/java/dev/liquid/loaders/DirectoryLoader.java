package dev.liquid.loaders;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Templates in files below a root. */
final class DirectoryLoader implements TemplateLoader {
    private final Path root;
    private final FileNames files;
    private final Charset charset;

    DirectoryLoader(Path root, FileNames files, Charset charset) {
        this.root = root.toAbsolutePath().normalize();
        this.files = files;
        this.charset = charset;
    }

    @Override
    public Optional<TemplateSource> load(String name) throws IOException {
        Path file = existingFile(name);
        if (file == null || leavesRoot(file)) {
            return Optional.empty();
        }
        return Optional.of(TemplateSource.of(file.toString(), () -> Files.newInputStream(file), charset));
    }

    private @Nullable Path existingFile(String name) {
        if (!FileNames.staysBelowRoot(name)) {
            return null;
        }
        try {
            Path file = root.resolve(files.fileOf(name));
            return Files.isRegularFile(file) ? file : null;
        } catch (InvalidPathException notAFileName) {
            return null;
        }
    }

    private boolean leavesRoot(Path file) throws IOException {
        return !file.toRealPath().startsWith(root.toRealPath());
    }

    @Override
    public String describe(String name) {
        boolean refused = !FileNames.staysBelowRoot(name) || isLinkToOutside(name);
        return root + root.getFileSystem().getSeparator() + files.fileOf(name) + (refused ? FileNames.REFUSED : "");
    }

    private boolean isLinkToOutside(String name) {
        Path file = existingFile(name);
        try {
            return file != null && leavesRoot(file);
        } catch (IOException gone) {
            return false;
        }
    }

    @Override
    public Collection<String> names() throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        Path realRoot = root.toRealPath();
        List<String> found = new ArrayList<>();
        try (Stream<Path> walk = Files.walk(realRoot, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : walk.filter(Files::isRegularFile).toList()) {
                if (!leavesRoot(file)) {
                    found.add(realRoot.relativize(file).toString().replace('\\', '/'));
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException("Cannot list " + root, e);
        }
        return files.namesOf(found.stream()).sorted().toList();
    }
}
