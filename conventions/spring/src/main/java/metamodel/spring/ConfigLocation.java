package metamodel.spring;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import metamodel.api.spi.ApplicationFiles;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder that configuration may be in.
 *
 * @param local whether it is on the disk, and not on the class path
 * @param format a file name or extension, whose ending decides how the file is parsed
 */
record ConfigLocation(boolean local, String path, String format) {
    private static final int MAX_BYTES = 64 << 20;
    private static final Pattern HINTED = Pattern.compile("(.*)\\[(\\.\\w+)]");
    private static final List<String> SUFFIXES = List.of(".yaml", ".yml", ".properties");

    /**
     * Returns nothing for a location that is neither a local file nor on the class path. A relative location is
     * resolved against the folder.
     */
    static Optional<ConfigLocation> of(String location, ConfigLocation folder) {
        Matcher hinted = HINTED.matcher(location);
        String plain = hinted.matches() ? hinted.group(1) : location;
        String format = hinted.matches() ? hinted.group(2) : location;
        if (plain.contains("*") || plain.matches("file://[^/].*")) {
            return Optional.empty();
        }
        if (plain.startsWith("classpath:") || plain.startsWith("file:")) {
            return Optional.of(
                    new ConfigLocation(plain.startsWith("file:"), plain.substring(plain.indexOf(':') + 1), format));
        }
        if (plain.matches("[a-zA-Z][\\w+.-]+:.*")) {
            return Optional.empty();
        }
        boolean absolute = plain.startsWith("/") || new File(plain).isAbsolute();
        return Optional.of(
                absolute
                        ? new ConfigLocation(true, plain, format)
                        : new ConfigLocation(folder.local, folder.path + plain, format));
    }

    // Written out because Java links a record's own methods at their first call, which slows the start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ConfigLocation that
                && local == that.local
                && path.equals(that.path)
                && format.equals(that.format);
    }

    @Override
    public int hashCode() {
        return path.hashCode();
    }

    boolean isFolder() {
        return path.endsWith("/");
    }

    boolean hasKnownFormat() {
        return isFolder() || SUFFIXES.stream().anyMatch(format.toLowerCase(Locale.ROOT)::endsWith);
    }

    ConfigLocation folder() {
        return new ConfigLocation(
                local,
                path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf(File.separatorChar)) + 1),
                "");
    }

    /**
     * Returns the files to try at this location for a profile, or for no profile if that is empty. The last has the
     * highest precedence.
     */
    List<ConfigLocation> files(String profile) {
        String tail = profile.isEmpty() ? "" : "-" + profile;
        if (isFolder()) {
            return SUFFIXES.stream()
                    .map(suffix -> new ConfigLocation(local, path + "application" + tail + suffix, suffix))
                    .toList();
        }
        int dot = format.startsWith(".") && !path.endsWith(format) ? -1 : path.lastIndexOf('.');
        int end = dot < folder().path.length() ? path.length() : dot;
        return List.of(new ConfigLocation(local, path.substring(0, end) + tail + path.substring(end), format));
    }

    /** Returns a normalised path, so that a file is recognised however its location is written. */
    String key() {
        return local ? "file:" + Path.of(path).toAbsolutePath().normalize() : resourcePath();
    }

    /** Returns the path by which a report names the file: that below a source root, or that on the disk. */
    String sourcePath() {
        return local ? path.replace(File.separatorChar, '/') : resourcePath();
    }

    private String resourcePath() {
        return Path.of("/", path).normalize().toString().substring(1).replace(File.separatorChar, '/');
    }

    /** Throws {@link IllegalArgumentException} if the file exists but cannot be read. */
    Optional<ApplicationFiles.TextFile> read(ApplicationFiles application) {
        if (!local) {
            return application.find(resourcePath());
        }
        application.dependOn(Path.of(path));
        if (!Files.isRegularFile(Path.of(path))) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(Path.of(path))) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new IllegalArgumentException(path + ": past the limit: a text file of more than 64 MiB");
            }
            return Optional.of(ApplicationFiles.TextFile.of(path, bytes));
        } catch (IOException e) {
            throw new IllegalArgumentException(path + ": cannot be read (" + e.getMessage() + ")", e);
        }
    }
}
