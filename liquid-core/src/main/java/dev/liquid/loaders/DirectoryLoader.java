package dev.liquid.loaders;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
            Path file = resolve(files.fileOf(name));
            return Files.isRegularFile(file) ? file : null;
        } catch (InvalidPathException notAFileName) {
            return null;
        }
    }

    /** Under {@code LANG=C} the JVM spells file names in ASCII, and only a URI carries the bytes of an accent. */
    private Path resolve(String file) {
        try {
            return root.resolve(file);
        } catch (InvalidPathException notInThisCharset) {
            if (!root.getFileSystem().equals(FileSystems.getDefault())
                    || File.separatorChar != '/'
                    || !Files.isDirectory(root)) {
                throw notInThisCharset;
            }
            String encoded = URLEncoder.encode(file, StandardCharsets.UTF_8)
                    .replace("+", "%20")
                    .replace("%2F", "/");
            return Path.of(URI.create(root.toUri() + encoded));
        }
    }

    private static String nameOf(Path file, Path folder) {
        String name = folder.relativize(file).toString().replace('\\', '/');
        boolean damaged = name.indexOf('\uFFFD') >= 0 && !file.toUri().isOpaque();
        return damaged ? folder.toUri().relativize(file.toUri()).getPath() : name;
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
    public boolean isSameTemplate(String name, String other) {
        return files.fileOf(name).equals(files.fileOf(other));
    }

    @Override
    public Collection<String> names() throws IOException {
        if (!Files.isDirectory(root)) {
            return List.of();
        }
        Path realRoot = root.toRealPath();
        List<String> found = new ArrayList<>();
        Files.walkFileTree(
                realRoot, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                    @Override
                    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
                            throws IOException {
                        return leavesRoot(folder) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                        if (attributes.isRegularFile() && !leavesRoot(file)) {
                            found.add(nameOf(file, realRoot));
                        }
                        return FileVisitResult.CONTINUE;
                    }

                    @Override
                    public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                        if (failure instanceof FileSystemLoopException) {
                            return FileVisitResult.CONTINUE;
                        }
                        throw failure;
                    }
                });
        return files.namesOf(found.stream()).sorted().toList();
    }
}
