package conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Files, without checked exceptions. */
public final class Io {
    private Io() {}

    private static <T> T unchecked(Callable<T> work) {
        try {
            return work.call();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    public static String read(Path file) {
        return unchecked(() -> Files.readString(file));
    }

    public static byte[] bytes(Path file) {
        return unchecked(() -> Files.readAllBytes(file));
    }

    public static Path write(Path file, String text) {
        return write(file, text.getBytes(UTF_8));
    }

    public static Path write(Path file, byte[] content) {
        return unchecked(() -> {
            Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
            return Files.write(file, content);
        });
    }

    /** Makes a new folder in the suite's build folder. */
    public static Path scratch() {
        return unchecked(() -> Files.createTempDirectory(
                Files.createDirectories(
                        Path.of("conformance/suite/target/scratch").toAbsolutePath()),
                ""));
    }

    public static List<Path> files(Path folder, String suffix) {
        return unchecked(() -> {
            try (Stream<Path> all = Files.walk(folder)) {
                return all.filter(file ->
                                Files.isRegularFile(file) && file.toString().endsWith(suffix))
                        .sorted()
                        .toList();
            }
        });
    }

    /** Returns the files of a folder by their paths inside it, each with the prefix in front. */
    public static Map<String, byte[]> entries(Path folder, String prefix) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        files(folder, "")
                .forEach(file -> entries.put(
                        prefix + folder.relativize(file).toString().replace(File.separatorChar, '/'), bytes(file)));
        return entries;
    }

    public static byte[] zip(Map<String, byte[]> entries) {
        return unchecked(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                    ZipEntry header = new ZipEntry(entry.getKey());
                    header.setTimeLocal(LocalDateTime.of(2020, 1, 1, 0, 0));
                    zip.putNextEntry(header);
                    zip.write(entry.getValue());
                }
            }
            return bytes.toByteArray();
        });
    }

    /** Returns a jar whose manifest has the given headers, such as {@code Multi-Release: true}. */
    public static byte[] jar(Map<String, byte[]> entries, String... headers) {
        Map<String, byte[]> all = new LinkedHashMap<>();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        Stream.of(headers)
                .map(header -> header.split(": ", 2))
                .forEach(header -> manifest.getMainAttributes().putValue(header[0], header[1]));
        all.put(JarFile.MANIFEST_NAME, unchecked(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            manifest.write(bytes);
            return bytes.toByteArray();
        }));
        all.putAll(entries);
        return zip(all);
    }

    public static String join(List<Path> classPath) {
        return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }
}
