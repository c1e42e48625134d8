package metamodel.cli.embed;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.launch.Framework;

/**
 * A Felix framework inside this process. The API comes from the application's class path, through the system bundle,
 * so that the caller and the bundles share its classes.
 */
public final class Embedded implements AutoCloseable {
    /**
     * The framework property that tells the runtime what it is running in, so that its messages give fitting advice.
     */
    public static final String HOST = "metamodel.host";

    /**
     * How long to wait for a revision. The runtime detects hung extensions itself, so this only has to be longer than
     * the largest build.
     */
    private static final Duration PATIENCE = Duration.ofHours(1);

    private final Path storage;
    private final Framework framework;
    private final Set<Bundle> libraries = new HashSet<>();

    /**
     * Installs the bundles and starts nothing, so that all that is added before {@link #start} is in the first
     * revision.
     */
    public Embedded(List<Path> bundles, Map<String, String> properties) {
        this(bundles, properties, false);
    }

    /**
     * Makes a framework that starts faster by using {@link ClassPathBundles}. Bundles from the class path cannot be
     * updated in it.
     */
    public static Embedded forOneCheck(List<Path> bundles) {
        return new Embedded(bundles, Map.of(), true);
    }

    private Embedded(List<Path> bundles, Map<String, String> properties, boolean fromClassPath) {
        String api = exportsOfTheApi();
        try {
            storage = Files.createTempDirectory("metamodel");
        } catch (IOException e) {
            throw new Refusal(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        Map<String, String> all = new HashMap<>(properties);
        all.put(Constants.FRAMEWORK_STORAGE, storage.toString());
        all.merge(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, api, (others, ours) -> others + "," + ours);
        all.putIfAbsent("felix.service.urlhandlers", "false"); // URL handlers are global to the JVM
        all.putIfAbsent("felix.log.level", "0");
        all.put("felix.cache.locking", "false");
        all.put("felix.resolver.parallelism", "1");
        all.putIfAbsent(HOST, "command-line");
        ClassPathBundles connector = new ClassPathBundles();
        framework = new FrameworkFactory().newFramework(all, fromClassPath ? connector : null);
        try {
            framework.init();
            for (Path jar : bundles) {
                context().installBundle(fromClassPath ? connector.locationOf(jar) : "reference:" + jar.toUri());
            }
        } catch (BundleException e) {
            close();
            throw new Refusal("the installation is damaged: " + e.getMessage());
        }
    }

    /** Each package has a version of its own, which only the manifest knows. */
    private static String exportsOfTheApi() {
        try {
            if (Objects.requireNonNull(Revision.class.getResource("Revision.class"))
                            .openConnection()
                    instanceof JarURLConnection jar) {
                String exports = Objects.requireNonNullElseGet(jar.getManifest(), Manifest::new)
                        .getMainAttributes()
                        .getValue(Constants.EXPORT_PACKAGE);
                if (exports != null) {
                    return exports;
                }
            }
        } catch (IOException e) {
            throw new Refusal("the installation is damaged: " + e.getMessage());
        }
        throw new Refusal("the installation is damaged: the API does not come from the bundle metamodel.api");
    }

    public BundleContext context() {
        return framework.getBundleContext();
    }

    public <T> ServiceRegistration<T> register(Class<T> type, T service) {
        return context().registerService(type, service, null);
    }

    /** Installs a user's bundle from a copy, so that its file may change. */
    public Bundle install(Path jar) {
        try (InputStream in = Files.newInputStream(jar)) {
            Bundle bundle = context().installBundle(jar.toUri().toString(), in);
            if (bundle.getSymbolicName() == null) {
                throw new Refusal(jar + ": not a bundle; its manifest has no Bundle-SymbolicName");
            }
            return bundle;
        } catch (IOException e) {
            throw new Refusal(jar, e);
        } catch (BundleException e) {
            throw new Refusal(jar + ": "
                    + (e.getCause() instanceof IOException torn
                            ? "not a jar, or one that is damaged (" + torn.getMessage() + ")"
                            : e.getMessage()));
        }
    }

    /** Gives a bundle that {@link #install} has installed the present content of its file. */
    public void update(Path jar) {
        try (InputStream in = Files.newInputStream(jar)) {
            context().getBundle(jar.toUri().toString()).update(in);
        } catch (IOException e) {
            throw new Refusal(jar, e);
        } catch (BundleException e) {
            throw new Refusal(jar + ": " + e.getMessage());
        }
    }

    /**
     * Installs a dependency of a user's bundle, if the jar is a bundle itself. It is started only if it has components,
     * so a mere library does not have to resolve.
     */
    public void installDependency(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            Attributes headers = Objects.requireNonNullElseGet(file.getManifest(), Manifest::new)
                    .getMainAttributes();
            if (headers.getValue(Constants.BUNDLE_SYMBOLICNAME) != null) {
                Bundle bundle = install(jar);
                if (headers.getValue("Service-Component") == null) {
                    libraries.add(bundle);
                }
            }
        } catch (IOException e) {
            throw new Refusal(jar, e);
        }
    }

    /**
     * Starts the framework and every bundle but fragments and libraries. Throws {@link Refusal} if one does not start.
     */
    public void start() {
        Bundle current = framework;
        try {
            List<Bundle> bundles = Stream.of(context().getBundles())
                    .skip(1)
                    .filter(bundle -> !libraries.contains(bundle))
                    .filter(bundle -> bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null)
                    .toList();
            for (Bundle bundle : bundles) {
                bundle.start();
            }
            framework.start();
            // The framework only logs a bundle's failure to start, so start the bundle again to get the exception.
            for (Bundle bundle : bundles) {
                current = bundle;
                if (bundle.getState() != Bundle.ACTIVE) {
                    bundle.start();
                }
            }
        } catch (BundleException e) {
            String why = String.valueOf(e.getMessage()).replaceFirst(" Unresolved requirements:.*", "");
            throw new Refusal("the bundle " + current.getSymbolicName() + " does not start: " + why
                    + (e.getCause() == null ? "" : " (" + e.getCause() + ")"));
        }
    }

    public MetaModelService service() {
        ServiceReference<MetaModelService> reference = context().getServiceReference(MetaModelService.class);
        if (reference == null) {
            throw new Refusal("the metamodel runtime is not active");
        }
        return context().getService(reference);
    }

    /** Returns the current revision, once it reflects all pending changes. */
    public Revision revision() throws InterruptedException {
        try {
            return service().awaitRevision(PATIENCE);
        } catch (TimeoutException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    public void awaitStop() throws InterruptedException {
        framework.waitForStop(0);
    }

    /**
     * Deletes the framework's storage without stopping it, which saves time in a process that is about to end. If the
     * files cannot be deleted, it stops the framework first.
     */
    public void abandon() {
        if (!deleteStorage()) {
            close();
        }
    }

    @Override
    public void close() {
        try {
            framework.stop();
            framework.waitForStop(10_000);
        } catch (BundleException e) {
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            deleteStorage();
        }
    }

    private boolean deleteStorage() {
        return delete(storage.toFile());
    }

    private static boolean delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        return file.delete() || !file.exists();
    }
}
