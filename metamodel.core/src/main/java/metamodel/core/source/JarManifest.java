package metamodel.core.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import metamodel.core.classfile.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the headers that say where the classes of a jar and of its libraries are. */
final class JarManifest {
    private JarManifest() {}

    static Attributes of(Archive archive) throws IOException {
        return parse(bytesOf(archive));
    }

    /** Like {@link #of}, but without the time to parse the many manifests that have no {@code Class-Path}. */
    static Attributes ifWithClassPath(Archive archive) throws IOException {
        byte[] bytes = bytesOf(archive);
        return new String(bytes, ISO_8859_1).contains("Class-Path:") ? parse(bytes) : new Attributes();
    }

    private static byte[] bytesOf(Archive archive) throws IOException {
        try (InputStream in = archive.open(JarFile.MANIFEST_NAME)) {
            return in == null ? new byte[0] : in.readNBytes((int) Limits.CLASS_SIZE.most());
        }
    }

    private static Attributes parse(byte[] bytes) throws IOException {
        return new Manifest(new ByteArrayInputStream(bytes)).getMainAttributes();
    }

    /** Returns the entries of a {@code Bundle-ClassPath} other than the bundle's root, without outer slashes. */
    static List<String> bundleClassPath(@Nullable String header) {
        return header == null
                ? List.of()
                : Stream.of(header.split("[,;]", -1))
                        .map(entry -> entry.strip().replaceAll("^\"?\\.?/?|/?\"?$", ""))
                        .filter(entry -> !entry.isEmpty() && !entry.contains("="))
                        .toList();
    }

    /** Returns the files that the {@code Class-Path} names. An entry that is no file here is never fetched. */
    static List<Path> classPath(Attributes manifest, Path jar, Consumer<String> onMissing) throws IOException {
        List<Path> found = new ArrayList<>();
        StringTokenizer entries =
                new StringTokenizer(Objects.requireNonNullElse(manifest.getValue(Attributes.Name.CLASS_PATH), ""));
        Path real = Files.isSymbolicLink(jar) ? jar.toRealPath() : jar;
        while (entries.hasMoreTokens()) {
            String entry = entries.nextToken();
            Path file = resolve(entry, real);
            if (file != null && Files.exists(file)) {
                found.add(file);
            } else {
                onMissing.accept(entry);
            }
        }
        return found;
    }

    /** An entry is a URL, as a rule a relative one. */
    static @Nullable Path resolve(String entry, Path jar) {
        try {
            String path = URLDecoder.decode(entry.replace("+", "%2B"), UTF_8)
                    .replaceFirst("^file:(//(?=/))?(/(?=\\w:))?", "");
            return path.startsWith("//") ? null : jar.resolveSibling(path);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
    }
}
