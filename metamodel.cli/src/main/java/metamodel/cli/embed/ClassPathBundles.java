package metamodel.cli.embed;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.connect.ConnectContent;
import org.osgi.framework.connect.ConnectModule;
import org.osgi.framework.connect.ModuleConnector;

/**
 * Lets the bundles that are on the class path too take their classes from there, through OSGi Connect. Java's class archive
 * then has those classes ready with their lambdas, which it cannot do for a bundle's own class loader.
 */
final class ClassPathBundles implements ModuleConnector {
    private static final String SCHEME = "classpath:";

    private final Set<String> classPath = new HashSet<>();

    ClassPathBundles() {
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator, -1)) {
            classPath.add(new File(entry).getAbsoluteFile().toPath().normalize().toString());
        }
    }

    String locationOf(Path jar) {
        String path = jar.toAbsolutePath().normalize().toString();
        return classPath.contains(path) ? SCHEME + path : "reference:" + jar.toUri();
    }

    @Override
    public void initialize(File storage, Map<String, String> configuration) {}

    @Override
    public Optional<ConnectModule> connect(String location) {
        return location.startsWith(SCHEME)
                ? Optional.of(new Content(location.substring(SCHEME.length())))
                : Optional.empty();
    }

    @Override
    public Optional<BundleActivator> newBundleActivator() {
        return Optional.empty();
    }

    private static final class Content implements ConnectModule, ConnectContent {
        private final String path;
        private @Nullable JarFile jar;

        Content(String path) {
            this.path = path;
        }

        @Override
        public ConnectContent getContent() {
            return this;
        }

        @Override
        public void open() throws IOException {
            jar = new JarFile(path, false);
        }

        @Override
        public void close() throws IOException {
            opened().close();
        }

        private JarFile opened() {
            return Objects.requireNonNull(jar);
        }

        /** The framework then reads the manifest. */
        @Override
        public Optional<Map<String, String>> getHeaders() {
            return Optional.empty();
        }

        @Override
        public Iterable<String> getEntries() {
            return opened().stream().map(JarEntry::getName).toList();
        }

        @Override
        public Optional<ConnectEntry> getEntry(String name) {
            return Optional.ofNullable(opened().getJarEntry(name)).map(entry -> new Entry(opened(), entry));
        }

        @Override
        public Optional<ClassLoader> getClassLoader() {
            return Optional.of(ClassLoader.getSystemClassLoader());
        }
    }

    private record Entry(JarFile jar, JarEntry entry) implements ConnectContent.ConnectEntry {
        @Override
        public String getName() {
            return entry.getName();
        }

        @Override
        public long getContentLength() {
            return entry.getSize();
        }

        @Override
        public long getLastModified() {
            return entry.getTime();
        }

        @Override
        public InputStream getInputStream() throws IOException {
            return jar.getInputStream(entry);
        }
    }
}
