package metamodel.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.Checks;
import metamodel.cli.embed.Embedded;
import metamodel.cli.embed.Launch;
import metamodel.cli.embed.Refusal;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import picocli.CommandLine.Option;

/** The options that all commands share, and the framework that they describe. */
final class Options {

    @Option(
            names = {"--classpath", "-cp"},
            paramLabel = "CP",
            description =
                    "Further jars and folders, for supertypes, annotations and configuration; DIR/* is every jar in DIR.")
    private List<String> classPath = new ArrayList<>();

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description =
                    "An application.properties or application.yml, which wins over those of the inputs; of several, the later wins.")
    private List<Path> configs = new ArrayList<>();

    @Option(
            names = "--no-app-config",
            description = "Leaves out the configuration files of the inputs and the class path.")
    private boolean withoutOwnFiles;

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            split = ",",
            description = "A Spring profile to activate, in place of those of the configuration; may be repeated.")
    private List<String> profiles = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "The programming model, such as isis or causeway, or one of its releases, such as causeway-3.5. By default the domain decides.")
    private @Nullable String model;

    @Option(names = "--bundle", paramLabel = "JAR", description = "A further bundle to install; may be repeated.")
    private List<Path> bundles = new ArrayList<>();

    @Option(
            names = "--nested",
            paramLabel = "PATTERN",
            description =
                    "Takes the libraries of a Spring Boot jar or a war whose names match, such as 'shop-*.jar', as domain, in place of the application's own modules.")
    private List<String> nested = new ArrayList<>();

    private @Nullable ServiceRegistration<PlainDomain> registered;
    private List<Path> registeredClassPath = List.of();
    private final Map<Path, FileStamps.@Nullable Stamp> installed = new HashMap<>();

    /** Returns a framework with the bundles, settings and domain that the options name, ready to be started. */
    Embedded prepare(List<Path> inputs, Supplier<Embedded> frameworks) {
        Settings settings = settings();
        PlainDomain domain = domainOf(inputs);
        Embedded framework = frameworks.get();
        bundles.forEach(jar -> installed.put(jar, FileStamps.take(jar)));
        bundles.forEach(framework::install);
        registeredClassPath = domain.classPath();
        framework.register(Settings.class, settings);
        if (!inputs.isEmpty() || !domain.classPath().isEmpty()) {
            registered = framework.register(PlainDomain.class, domain);
        }
        return framework;
    }

    Settings settings() {
        return Launch.settings(model, profiles, configs, !withoutOwnFiles);
    }

    Checks checks() {
        Embedded framework = Installation.forChecks();
        bundles.forEach(framework::install);
        return new Checks(framework, Terminal::await);
    }

    private Embedded start(List<Path> inputs) {
        Embedded framework = prepare(inputs, Installation::forChecks);
        framework.start();
        return framework;
    }

    /** Builds the model of the inputs. They may be empty if {@code --bundle} gives a domain bundle instead. */
    Revision check(List<Path> inputs) throws InterruptedException {
        if (inputs.isEmpty() && bundles.isEmpty()) {
            throw new Refusal("name the domain: a jar, a folder of classes such as target/classes, or a built project");
        }
        return Terminal.await(start(inputs));
    }

    /** Returns the files that the runtime does not look for itself: the bundles, and the jars that the wildcards stand for now. */
    List<Path> ownFiles() {
        return Stream.concat(
                        entriesOf(classPath)
                                .filter(entry -> entry.endsWith("*"))
                                .flatMap(entry -> jarsIfAnyIn(folderOf(entry))),
                        bundles.stream())
                .toList();
    }

    private static Stream<Path> jarsIfAnyIn(Path folder) {
        try {
            return Installation.jarsIn(folder);
        } catch (Refusal reportedByTheNextCheck) {
            return Stream.empty();
        }
    }

    /** Updates the bundles whose files have changed, and makes the runtime read the plain domain again. */
    void readAgain(Embedded framework, List<Path> inputs, Set<Path> changed) {
        Map<String, Object> properties = Map.of(PlainDomain.CHANGED, Set.copyOf(changed));
        for (Path jar : bundles) {
            FileStamps.Stamp stamp = FileStamps.take(jar);
            if (!Objects.equals(stamp, installed.get(jar))) {
                framework.update(jar);
                installed.put(jar, stamp);
            }
        }
        ServiceRegistration<PlainDomain> earlier = Objects.requireNonNull(registered);
        List<Path> now = classPath();
        if (now.equals(registeredClassPath)) {
            earlier.setProperties(FrameworkUtil.asDictionary(properties));
        } else {
            earlier.unregister();
            registeredClassPath = now;
            registered = framework
                    .context()
                    .registerService(
                            PlainDomain.class,
                            new PlainDomain(inputs, now, nested),
                            FrameworkUtil.asDictionary(properties));
        }
    }

    PlainDomain domainOf(List<Path> inputs) {
        for (Path input : inputs) {
            if (!Files.exists(input)) {
                throw new Refusal(input + ": no such file or folder");
            }
        }
        return new PlainDomain(inputs, classPath(), nested);
    }

    private List<Path> classPath() {
        return jarsOf(classPath);
    }

    /** Splits class paths into their entries, and puts the jars of a folder in place of each wildcard. */
    static List<Path> jarsOf(List<String> classPaths) {
        return entriesOf(classPaths)
                .flatMap(
                        entry -> entry.endsWith("*") ? Installation.jarsIn(folderOf(entry)) : Stream.of(Path.of(entry)))
                .toList();
    }

    private static Stream<String> entriesOf(List<String> classPaths) {
        return classPaths.stream()
                .flatMap(entries -> Stream.of(entries.split(File.pathSeparator, -1)))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty());
    }

    private static Path folderOf(String wildcard) {
        return Path.of(wildcard.substring(0, wildcard.length() - 1));
    }
}
