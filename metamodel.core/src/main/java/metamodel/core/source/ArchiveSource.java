package metamodel.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.ClassFileParser;
import metamodel.core.classfile.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The classes of a jar or folder whose paths begin with a prefix. It is opened when a class is first asked for. */
final class ArchiveSource extends ClassSource {
    private final Callable<Archive> opener;
    private final String prefix;
    private @Nullable Archive archive;
    private boolean closed;
    private @Nullable ParsedFiles parsedFiles;
    private @Nullable Path folder;
    private @Nullable List<String> classNames;

    ArchiveSource(String label, String prefix, Callable<Archive> opener) {
        super(label);
        this.prefix = prefix;
        this.opener = opener;
    }

    ArchiveSource sharing(ParsedFiles files, Archive opened) {
        parsedFiles = files;
        folder = opened.folder() == null || !files.isWatched()
                ? null
                : opened.folder().toAbsolutePath().normalize();
        return this;
    }

    @Override
    ClassFile parse(String path, ClassFileParser with, byte[] bytes) {
        return parsedFiles == null ? with.parse(bytes) : parsedFiles.parse(this, fileAt(path), bytes, with::parse);
    }

    @Override
    @Nullable
    ClassFile findUnchanged(String path, IntConsumer size) {
        Path file = fileAt(path);
        return parsedFiles == null || file == null ? null : parsedFiles.findUnchanged(this, file, size);
    }

    private @Nullable Path fileAt(String path) {
        return folder == null ? null : folder.resolve(prefix + path);
    }

    synchronized Archive archive() throws IOException {
        if (archive == null) {
            try {
                archive = opener.call();
            } catch (IOException | RuntimeException e) {
                throw e;
            } catch (Exception e) {
                throw new IOException(e);
            }
        }
        return archive;
    }

    @Override
    @Nullable
    InputStream open(String path) throws IOException {
        return isClosed() ? null : archive().open(prefix + path);
    }

    /** A jar without an entry for the package's folder is not listed. A class loader would not find the package either. */
    @Override
    public List<String> classNamesIn(String packageName) {
        try (InputStream entry = open(packageName.replace('.', '/') + "/")) {
            boolean absent = isClosed() || (entry == null && archive().folder() == null);
            return absent ? List.of() : classNamesFrom(packageName + ".");
        } catch (IOException e) {
            throw new UnreadableException(label() + ": " + causeOf(e));
        }
    }

    @Override
    public synchronized List<String> classNamesFrom(String namePrefix) {
        try {
            if (classNames == null) {
                classNames = (closed ? List.<String>of() : archive().paths())
                        .stream()
                                .filter(path -> path.startsWith(prefix) && isClass(path))
                                .map(path -> path.substring(prefix.length(), path.lastIndexOf('.'))
                                        .replace('/', '.'))
                                .sorted()
                                .toList();
            }
            return Sorted.startingWith(namePrefix, classNames, name -> name);
        } catch (IOException e) {
            throw new UnreadableException(label() + ": " + causeOf(e));
        }
    }

    /** Stops using the archive, which its owner will close. From now on only the classes that have been parsed are found. */
    synchronized void seal() {
        closed = true;
        archive = null;
    }

    @Override
    synchronized void rest() {
        if (archive != null) {
            archive.rest();
        }
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    @Override
    synchronized void close() {
        closed = true;
        try {
            if (archive != null) {
                archive.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
