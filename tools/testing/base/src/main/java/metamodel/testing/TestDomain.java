package metamodel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ConfigurationReader;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.Host;
import metamodel.core.assembly.Keys;
import metamodel.core.builder.Builder;
import metamodel.core.builder.Request;
import metamodel.core.live.Services;
import metamodel.core.source.PlainRequest;

/**
 * A domain to check in a unit test, with the built-in conventions and any extensions of your own. It needs no
 * container, and fails a test of any framework by throwing {@link AssertionError}.
 *
 * <pre>{@code
 * TestDomain.ofModule(Book.class).build().assertValid();
 * TestDomain.of(Book.class).with(IsbnIsCapitalised.class).build().assertRaises("isbn-is-capitalised");
 * }</pre>
 *
 * <p>The test's class path supplies supertypes and annotations, and is used to detect the release. Instances are
 * immutable.
 *
 * @since 1.1
 */
public final class TestDomain {
    private static final Settings UNCONFIGURED = Settings.of(Map.of(ConfigurationReader.OWN_FILES, "false"));

    private final List<Path> modules;
    private final Map<String, byte[]> files;
    private final List<Candidate> extensions;
    private final Settings settings;
    private final List<Object> services;

    private TestDomain(
            List<Path> modules,
            Map<String, byte[]> files,
            List<Candidate> extensions,
            Settings settings,
            List<Object> services) {
        this.modules = modules;
        this.files = files;
        this.extensions = extensions;
        this.settings = settings;
        this.services = services;
    }

    /** Takes these classes, and those that are nested in them. */
    public static TestDomain of(Class<?>... classes) {
        return new TestDomain(List.of(), ClassPath.filesOf(List.of(classes)), List.of(), UNCONFIGURED, List.of());
    }

    /** Takes everything in the jars or folders that hold these classes, with the application's configuration files. */
    public static TestDomain ofModule(Class<?>... classes) {
        return new TestDomain(
                Stream.of(classes).map(ClassPath::entryOf).distinct().toList(),
                Map.of(),
                List.of(),
                Settings.EMPTY,
                List.of());
    }

    /**
     * Compiles Java sources against the test's class path. One source may declare several public classes.
     *
     * @throws IllegalArgumentException with the compiler's messages, if they do not compile
     */
    public static TestDomain ofSources(String... sources) {
        return new TestDomain(List.of(), Sources.compile(List.of(sources)), List.of(), UNCONFIGURED, List.of());
    }

    /** Adds a file beside the classes, such as {@code shop/Book.layout.xml}. */
    public TestDomain withFile(String path, String text) {
        Map<String, byte[]> all = new HashMap<>(files);
        all.put(path, text.getBytes(UTF_8));
        return new TestDomain(modules, all, extensions, settings, services);
    }

    /**
     * Adds a factory, post-processor, validator, refiner or definition, as its {@code @Component}, {@code @Convention}
     * and {@code @Rule} describe it.
     */
    public TestDomain with(Class<?> extension) {
        return with(Components.candidate(extension, () -> Components.instantiate(extension)));
    }

    /** Adds an extension that the test has made itself, because it needs a service or an activation. */
    public TestDomain withInstance(Object extension) {
        return with(Components.candidate(extension.getClass(), () -> extension));
    }

    private TestDomain with(Candidate extension) {
        return new TestDomain(
                modules,
                files,
                Stream.concat(extensions.stream(), Stream.of(extension)).toList(),
                settings,
                services);
    }

    /**
     * Adds an object as if it were in the service registry under each of its types: a collaborator to inject, a domain
     * service or an {@link metamodel.api.spi.ObjectStore}. Of several, the first ranks highest.
     *
     * @since 1.2
     */
    public TestDomain withService(Object service) {
        return new TestDomain(
                modules,
                files,
                extensions,
                settings,
                Stream.concat(services.stream(), Stream.of(service)).toList());
    }

    /** Sets a configuration key. */
    public TestDomain setting(String key, String value) {
        return new TestDomain(modules, files, extensions, settings.with(Settings.of(Map.of(key, value))), services);
    }

    /** Activates Spring profiles. */
    public TestDomain profiles(String... names) {
        return setting(Profiles.ACTIVE, String.join(",", names));
    }

    /** Pins a programming model or a release, such as {@code causeway-3.5}. */
    public TestDomain release(String name) {
        return setting(Keys.MODEL, name);
    }

    /**
     * Builds and validates the model, which may be valid or not.
     *
     * @throws AssertionError with the reasons, if the domain could not be checked
     */
    public TestModel build() {
        Revision revision = revision();
        List<String> problems = revision.getValidationResult().problems();
        if (!problems.isEmpty()) {
            throw new AssertionError("the domain could not be checked:\n" + String.join("\n", problems));
        }
        return new TestModel(revision);
    }

    /** Builds and validates the model, and returns it whatever its verdict. */
    public Revision revision() {
        // The builder is not closed, because the model reads the class path lazily.
        Builder builder = new Builder(Services.of(services), Host.TEST, TestDomain::log);
        try (Folder folder = new Folder(files)) {
            List<Path> inputs = Stream.concat(
                            modules.stream(), files.isEmpty() ? Stream.empty() : Stream.of(folder.path()))
                    .toList();
            Request request = new Request(
                    Stream.concat(BuiltIns.CANDIDATES.stream(), extensions.stream())
                            .toList(),
                    List.of(),
                    BuiltIns.RELEASES,
                    name -> Optional.empty(),
                    List.of(),
                    List.of(new PlainRequest(new PlainDomain(inputs, ClassPath.ENTRIES, List.of()))),
                    settings,
                    List.of(),
                    List.of(),
                    List.of());
            return builder.build(1, request, () -> false).orElseThrow();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private static void log(String message, Throwable cause) {
        System.getLogger(TestDomain.class.getName()).log(System.Logger.Level.WARNING, message, cause);
    }
}
