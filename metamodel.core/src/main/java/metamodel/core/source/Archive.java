package metamodel.core.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The files of a jar or a folder, by their paths with slashes. */
interface Archive extends Closeable {
    /** Returns the path of every file, sorted. Of a multi-release jar it gives what the running Java would see. */
    default List<String> paths() throws IOException {
        return paths(unreadable -> {});
    }

    /** Also tells of each path that is no file that can be read, such as a broken link. */
    List<String> paths(Consumer<String> onUnreadable) throws IOException;

    /** Opens a file; null if there is none, or the archive is closed. */
    @Nullable
    InputStream open(String path) throws IOException;

    /** Returns the folder that holds the class files; null for a jar. */
    default @Nullable Path folder() {
        return null;
    }

    /** Releases any open file until it is needed again. */
    default void rest() {}

    static Archive at(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            return ProjectModule.resourcesOf(path)
                    .<Archive>map(resources -> new Pair(new Folder(path), new Folder(resources)))
                    .orElseGet(() -> new Folder(path));
        }
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString());
        }
        if (!Files.isRegularFile(path)) {
            throw new UnreadableException("neither a jar nor a folder");
        }
        return new Jar(path, ZipFile.OPEN_READ);
    }

    /** Copies a nested jar to a temporary file, which is gone once it is open or, on Windows, closed. */
    static Archive copyOf(InputStream nested, AtomicLong unpacked) throws IOException {
        Path copy = Files.createTempFile("metamodel", ".jar");
        // Ctrl-C runs no catch block, and deleteOnExit would remember every name for as long as a framework runs.
        Thread cleaner = new Thread(copy.toFile()::delete);
        try {
            Runtime.getRuntime().addShutdownHook(cleaner);
            try (OutputStream out = Files.newOutputStream(copy, StandardOpenOption.WRITE)) {
                byte[] buffer = new byte[1 << 16];
                for (int n = nested.read(buffer); n >= 0; n = nested.read(buffer)) {
                    Limits.NESTED_SIZE.check(unpacked.addAndGet(n));
                    out.write(buffer, 0, n);
                }
            }
            return new Jar(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(copy);
            throw e;
        } finally {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        }
    }

    final class Jar implements Archive {
        private final Path path;
        private final int mode;
        private @Nullable JarFile open;
        private boolean closed;

        private Jar(Path path, int mode) throws IOException {
            this.path = path;
            this.mode = mode;
            jar();
        }

        private synchronized JarFile jar() throws IOException {
            if (open == null) {
                open = new JarFile(path.toFile(), false, mode, Runtime.version());
            }
            return open;
        }

        @Override
        public List<String> paths(Consumer<String> onUnreadable) throws IOException {
            Limits.ENTRIES.check(jar().size());
            return jar().versionedStream()
                    .filter(entry -> !entry.isDirectory())
                    .map(JarEntry::getName)
                    .sorted()
                    .toList();
        }

        @Override
        public synchronized @Nullable InputStream open(String name) throws IOException {
            JarEntry entry = closed ? null : jar().getJarEntry(name);
            return entry == null ? null : new Checked(jar().getInputStream(entry), entry.getCrc());
        }

        /** The copy of a nested jar is deleted as it is closed, and is in nobody's way. */
        @Override
        public synchronized void rest() {
            if (open != null && mode == ZipFile.OPEN_READ) {
                try {
                    open.close();
                    open = null;
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }

        @Override
        public synchronized void close() throws IOException {
            closed = true;
            if (open != null) {
                open.close();
            }
        }
    }

    /** Classes and their resources, which a build keeps in two folders. */
    record Pair(Folder classes, Folder resources) implements Archive {
        @Override
        public Path folder() {
            return classes.folder();
        }

        @Override
        public List<String> paths(Consumer<String> onUnreadable) throws IOException {
            return Stream.concat(classes.paths(onUnreadable).stream(), resources.paths(onUnreadable).stream())
                    .distinct()
                    .sorted()
                    .toList();
        }

        @Override
        public @Nullable InputStream open(String path) throws IOException {
            InputStream found = classes.open(path);
            return found == null ? resources.open(path) : found;
        }

        @Override
        public void close() {
            classes.close();
            resources.close();
        }
    }

    /** A zip file does not check its checksums, and a flipped bit can leave a class that still parses. */
    final class Checked extends CheckedInputStream {
        private final long expected;

        private Checked(InputStream in, long expected) {
            super(in, new CRC32());
            this.expected = expected;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && getChecksum().getValue() != expected) {
                throw new ZipException("wrong checksum");
            }
            return count;
        }
    }
}
