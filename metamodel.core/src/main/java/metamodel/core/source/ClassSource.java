package metamodel.core.source;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.zip.ZipException;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.ClassFileParser;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.work.Job;
import org.jspecify.annotations.Nullable;

/** A place that holds classes. Each is parsed once, and kept for as long as the source is. */
public abstract class ClassSource {
    /** The most that is allocated in advance, since a damaged archive may claim any size for a file. */
    private static final int LARGEST_GUESS = 1 << 18;

    private final String label;
    private final Map<String, Optional<ClassFile>> parsed = new ConcurrentHashMap<>();
    private final Map<String, Optional<String>> resources = new ConcurrentHashMap<>();
    private final ClassFileParser parser = new ClassFileParser();

    ClassSource(String label) {
        this.label = label;
    }

    /** Returns the path or bundle, as messages name it. */
    public final String label() {
        return label;
    }

    /** Returns a class file, as messages name it. */
    public final String labelOfClass(String className) {
        return label + ": " + pathOf(className);
    }

    static String pathOf(String className) {
        return className.replace('.', '/').concat(".class");
    }

    /** Opens a file such as {@code a/B.class}; null if there is none. */
    abstract @Nullable InputStream open(String path) throws IOException;

    ClassFile parse(String path, ClassFileParser with, byte[] bytes) {
        return with.parse(bytes);
    }

    /** Returns the class, and reports its size, if an earlier reading has parsed the file as it is now. */
    @Nullable
    ClassFile findUnchanged(String path, IntConsumer size) {
        return null;
    }

    /** Tells whether the classes see others through a bundle's imports, and not through a class path. */
    public boolean isBundle() {
        return false;
    }

    /** Returns the names of the classes in a package and below it, if this source can list them. Throws {@link UnreadableException}. */
    public List<String> classNamesIn(String packageName) {
        return List.of();
    }

    /** Does the same for the classes whose names begin with the prefix, of which this source is known to have one. */
    public List<String> classNamesFrom(String prefix) {
        return List.of();
    }

    /** Releases any open file. The classes that have been parsed can still be found. */
    void close() {}

    /** Releases any open file until it is needed again. */
    void rest() {}

    /** Loads one of this source's classes. A plain jar has no class loader, so the loader of a live object is used for it. */
    public Class<?> load(String className, @Nullable ClassLoader fallbackLoader) throws ClassNotFoundException {
        return Class.forName(className, false, fallbackLoader);
    }

    /** Tells whether the loaded class is known to come from here. */
    public boolean defines(Class<?> type) {
        return false;
    }

    /** Tells whether a loaded class with the name of one of this source's classes could be that class. */
    public boolean mayDefine(Class<?> type) {
        return true;
    }

    /** Returns the class, or null if it is not here. Throws {@link UnreadableException}. */
    public final @Nullable ClassFile find(String className) {
        Optional<ClassFile> known = parsed.get(className);
        if (known == null) {
            String path = pathOf(className);
            Optional<ClassFile> read =
                    read(path, parser, size -> {}).filter(file -> file.name().equals(className));
            known = Objects.requireNonNullElse(parsed.putIfAbsent(className, read), read);
        }
        return known.orElse(null);
    }

    /** Returns a text file that belongs to a class, as it was when it was first asked for. Throws {@link UnreadableException}. */
    public final Optional<String> resource(String path) {
        return !isResource(path) && !isRegistry(path)
                ? Optional.empty()
                : resources.computeIfAbsent(path, absent -> {
                    try (InputStream in = open(path)) {
                        byte[] bytes = in == null ? null : in.readNBytes((int) Limits.CLASS_SIZE.most());
                        return Optional.ofNullable(bytes).map(DomainFiles::decode);
                    } catch (IOException e) {
                        throw new UnreadableException(label + ": " + path + ": " + causeOf(e));
                    }
                });
    }

    /** Reads a file afresh. Throws {@link UnreadableException}. */
    final Optional<Input.Resource> load(String path) {
        try (InputStream in = open(path)) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] bytes = in.readNBytes((int) Limits.TEXT_SIZE.most() + 1);
            Limits.TEXT_SIZE.check(bytes.length);
            return Optional.of(new Input.Resource(labelOf(path), bytes));
        } catch (IOException | UnreadableException e) {
            throw new UnreadableException(label + ": " + path + ": " + causeOf(e));
        }
    }

    private String labelOf(String path) {
        return label + (new File(label).isDirectory() ? "/" : "!/") + path;
    }

    /** Stores a text file, so that {@link #resource} finds it after the archive is closed. */
    final void remember(String path, String text) {
        resources.put(path, Optional.of(text));
    }

    static boolean isResource(String path) {
        return path.endsWith(".xml") || path.endsWith(".json") || path.endsWith(".txt") || path.endsWith(".properties");
    }

    /** Tells whether this is a file in which a module tells a container of its classes or settings. */
    static boolean isRegistry(String path) {
        return path.startsWith("META-INF/")
                && (path.endsWith(".factories")
                        || path.endsWith(".imports")
                        || path.endsWith("-configuration-metadata.json")
                        || (path.endsWith(".xml") && path.indexOf('/') == path.lastIndexOf('/')));
    }

    /**
     * Parses all of the files, on every core. What cannot be read is added to the problems.
     *
     * @param folders the entries of a {@code Bundle-ClassPath}
     */
    final List<ClassFile> readAll(
            List<String> paths, List<String> folders, Job job, List<String> problems, List<String> notices) {
        ClassFileParser shortLived = new ClassFileParser();
        AtomicLong total = new AtomicLong();
        Set<String> unreadable = ConcurrentHashMap.newKeySet();
        List<Optional<ClassFile>> files = job.map(paths, path -> {
            ClassFile unchanged = findUnchanged(path, total::addAndGet);
            if (unchanged != null) {
                return Optional.of(unchanged);
            }
            try {
                return total.get() > Limits.CLASSES_SIZE.most()
                        ? Optional.empty()
                        : Optional.of(read(path, shortLived, total::addAndGet)
                                .orElseThrow(() -> new UnreadableException(label + ": " + path + ": it has gone")));
            } catch (UnreadableException e) {
                unreadable.add(String.valueOf(e.getMessage()));
                return Optional.empty();
            }
        });
        Limits.CLASSES_SIZE.check(total.get());
        unreadable.stream().sorted().limit(10).forEach(problems::add);
        if (unreadable.size() > 10) {
            problems.add(label + ": " + (unreadable.size() - 10) + " more class files cannot be read");
        }
        List<String> strays = new ArrayList<>();
        List<ClassFile> chosen = Placement.choose(paths, files, folders, strays);
        if (!strays.isEmpty()) {
            notices.add(label + ": these class files are not at the path of their class, and so are not checked: "
                    + Listing.of(strays));
        }
        return chosen.stream()
                .filter(file -> parsed.putIfAbsent(file.name(), Optional.of(file)) == null)
                .toList();
    }

    private Optional<ClassFile> read(String path, ClassFileParser with, IntConsumer size) {
        try (InputStream in = open(path)) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] bytes = readAtMost(in, (int) Limits.CLASS_SIZE.most() + 1);
            size.accept(bytes.length);
            Limits.CLASS_SIZE.check(bytes.length);
            return Optional.of(parse(path, with, bytes));
        } catch (IOException | RuntimeException e) {
            throw new UnreadableException(label + ": " + path + ": " + causeOf(e));
        }
    }

    /** Most streams know their size, which saves the buffer of 8 KiB that {@code readNBytes} would fill for each small file. */
    private static byte[] readAtMost(InputStream in, int limit) throws IOException {
        byte[] expected = new byte[Math.min(in.available(), Math.min(limit, LARGEST_GUESS))];
        int count = in.readNBytes(expected, 0, expected.length);
        byte[] next = new byte[1];
        if (in.read(next, 0, 1) < 0) {
            return count == expected.length ? expected : Arrays.copyOf(expected, count);
        }
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        all.write(expected, 0, count);
        all.write(next);
        all.write(in.readNBytes(Math.max(0, limit - all.size())));
        return all.toByteArray();
    }

    /** Tells whether the path is that of a class that the running Java version would see. */
    static boolean isClass(String path) {
        return path.endsWith(".class")
                && !path.startsWith("META-INF/")
                && !path.endsWith("module-info.class")
                && !path.endsWith("package-info.class")
                && !path.startsWith("__MACOSX/");
    }

    static String causeOf(Exception e) {
        if (e instanceof UncheckedIOException unchecked) {
            return causeOf(Objects.requireNonNull(unchecked.getCause()));
        }
        if (e instanceof ZipException || e instanceof EOFException) {
            return "not a jar, or one that is damaged or not completely written (" + e.getMessage() + ")";
        }
        if (e instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (e instanceof AccessDeniedException denied) {
            return "permission denied for " + denied.getFile();
        }
        if (e instanceof FileSystemLoopException loop) {
            return "the link " + loop.getFile() + " leads in a circle";
        }
        if (e instanceof InvalidPathException path) {
            return "Java cannot open '" + path.getInput() + "'; if it has accents, use a UTF-8 locale";
        }
        return e instanceof UnreadableException ? String.valueOf(e.getMessage()) : "cannot be read (" + e + ")";
    }
}
