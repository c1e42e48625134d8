package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.Verdict;
import metamodel.api.spec.Settings;
import metamodel.export.ModelFormat;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;
import org.junit.runners.Parameterized.Parameters;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/**
 * With the bundles of the distribution, an incremental build gives the same model as a build from scratch. The changes
 * are to classes, layouts, menus, extensions, and the annotations from which the release is assumed.
 */
@RunWith(Parameterized.class)
public class IncrementalTest {
    private static final long SEED = 20_260_101;
    private static final int STEPS = 40;

    private final Peer peer;
    private final Variants variants;
    private final Random random = new Random(SEED);
    private final Set<Path> changed = new HashSet<>();
    private final Path folder = Io.scratch();
    private final List<String> compared = new ArrayList<>();

    public IncrementalTest(Peer peer, Variants variants) {
        this.peer = peer;
        this.variants = variants;
        variants.byPath.forEach((path, contents) -> Io.write(folder.resolve(path), contents.get(0)));
    }

    @Parameters(name = "{0}")
    public static List<Object[]> peers() {
        return Peer.DEFAULTS.stream()
                .map(peer -> new Object[] {peer, new Variants(peer)})
                .toList();
    }

    /** Prints the model of the given bundles, built once in a new framework. */
    public static void main(String[] jars) {
        System.out.print(
                fromScratch(Stream.of(jars).map(jar -> Io.bytes(Path.of(jar))).toList()));
    }

    @Test
    public void anySequenceOfBundlesEndsAsABuildFromScratchOnOneThreadOrSeveral() throws BundleException {
        byte[] ballast = variants.ballast();
        List<Supplier<byte[]>> slots = new ArrayList<>(List.of(() -> domain(0), () -> domain(2), () -> domain(4)));
        Stream.of(Bundles.facets('c'), Bundles.facets('n'), Bundles.rule("1"), Bundles.rule("A"))
                .forEach(jar -> slots.add(() -> jar));
        Map<Integer, Bundle> installed = new TreeMap<>();
        Map<Integer, byte[]> contents = new TreeMap<>(Map.of(slots.size(), ballast));
        try (Engine engine = new Engine()) {
            engine.start(ballast);
            for (int step = 1; step <= STEPS; step++) {
                int slot = random.nextInt(slots.size());
                byte[] jar = slots.get(slot).get();
                contents.put(slot, jar);
                if (!installed.containsKey(slot)) {
                    installed.put(slot, engine.start(jar));
                } else if (random.nextInt(3) > 0) {
                    installed.get(slot).update(new ByteArrayInputStream(jar));
                } else {
                    installed.remove(slot).uninstall();
                    contents.remove(slot);
                }
                Revision revision = engine.revision();
                if (step % 5 == 0) {
                    compare(
                            revision,
                            step % 20 == 0
                                    ? inAProcess(contents.values(), step == STEPS ? 1 : 4)
                                    : fromScratch(contents.values()));
                }
            }
            assertThat(engine.revision().getSpecifications()).isNotEmpty();
        }
        assertThat(String.join("", compared)).contains("assumed", "Laid out");
    }

    /** Returns a bundle whose domain is two packages. It has private copies of the others, which those refer to. */
    private byte[] domain(int first) {
        Map<String, byte[]> entries = new TreeMap<>();
        variants.byPath.keySet().stream()
                .filter(path -> path.endsWith(".class")
                        || path.matches("p[%d-%d]/.*".formatted(first, first + 1))
                        || (first == 0 && !path.contains("/")))
                .forEach(path -> entries.put(path, variants.any(path, random)));
        return Io.jar(
                entries,
                "Bundle-ManifestVersion: 2",
                "Bundle-SymbolicName: domain" + first,
                "Metamodel-Domain: p" + first + ", p" + (first + 1));
    }

    @Test
    public void soDoesAFolderThatIsReadAgainAndNoConventionKeepsAnOldClass() throws Exception {
        ReferenceQueue<Object> collected = new ReferenceQueue<>();
        try (Engine watching = new Engine()) {
            ServiceRegistration<PlainDomain> domain = register(watching, Map.of());
            WeakReference<Object> first = new WeakReference<>(
                    watching.revision().getSpecification("p0.A").orElseThrow().getClassInfo(), collected);
            editAndCompare(watching, () -> domain.setProperties(null), 40);
            // The runtime keeps the last valid revision.
            saveOrMend(true);
            domain.setProperties(null);
            assertThat(watching.revision().getValidationResult().verdict()).isEqualTo(Verdict.VALID);
            for (int round = 0; round < 20 && !first.refersTo(null); round++) {
                System.gc();
                collected.remove(250);
            }
            assertThat(first.get()).isNull();
        }
    }

    @Test
    public void soDoesAWatchThatSaysWhatHasChanged() throws IOException {
        try (Engine watching = new Engine()) {
            ServiceRegistration<PlainDomain> domain = register(watching, news());
            editAndCompare(watching, () -> domain.setProperties(FrameworkUtil.asDictionary(news())), 150);
        }
        assertThat(String.join("", compared))
                .contains("assumed", "Laid out", "stale-layout", "malformed-layout", "Menu ", "does not load")
                .contains(
                        peer == Peer.ISIS
                                ? List.of("isis-2.0.0-M3", "isis-2.0.0-M6")
                                : List.of("causeway-3.2", "causeway-3.4", "fit Causeway 3.2", "stops only"));
    }

    /** A developer's day: saves that are soon mended, among swaps and settings. {@code -Dsteps=N} makes it longer. */
    @Test
    public void soDoSavesAmongSwapsAndSettingsAndNoHeldRevisionChanges() throws BundleException {
        List<byte[]> extensions =
                List.of(Bundles.facets('c'), Bundles.facets('n'), Bundles.rule("Base"), Bundles.rule("9"));
        Map<Revision, String> held = new LinkedHashMap<>();
        Map<byte[], List<Bundle>> installed = new IdentityHashMap<>();
        Settings settings = Settings.EMPTY;
        int shared = 0;
        try (Engine watching = new Engine();
                Engine fresh = new Engine()) {
            ServiceRegistration<PlainDomain> domain = register(watching, news());
            ServiceRegistration<Settings> given = watching.framework().register(Settings.class, settings);
            for (int step = 0; step < Integer.getInteger("steps", 120); step++) {
                Revision before = watching.revision();
                int choice = random.nextInt(10);
                if (choice == 0) {
                    given.unregister();
                    settings = anySettings();
                    given = watching.framework().register(Settings.class, settings);
                } else if (choice < 3) {
                    toggle(extensions.get(random.nextInt(extensions.size())), installed, List.of(watching, fresh));
                } else {
                    saveOrMend(before.getValidationResult().verdict() != Verdict.VALID && choice > 4);
                    domain.setProperties(FrameworkUtil.asDictionary(news()));
                }
                Revision revision = watching.revision();
                compare(revision, Engine.export(fresh.check(PlainDomain.of(folder), settings), ModelFormat.JSON));
                held.put(revision, compared.get(step));
                shared += choice >= 3 && shareAView(before, revision) ? 1 : 0;
                fresh.clear();
                fresh.revision();
            }
        }
        held.forEach((revision, export) ->
                assertThat(Engine.export(revision, ModelFormat.JSON)).isEqualTo(export));
        assertThat(held.keySet())
                .filteredOn(revision -> revision.getValidationResult().verdict() == Verdict.VALID)
                .hasSizeBetween(held.size() / 3, held.size() * 9 / 10);
        assertThat(shared).as("saves that built on the revision before").isGreaterThan(held.size() / 2);
    }

    private Settings anySettings() {
        return Settings.of(List.<Map<String, String>>of(
                        Map.of(),
                        Map.of("metamodel.rules.warn", "orphaned-method"),
                        Map.of("metamodel.rules.error", "stale-layout", "metamodel.rules.exclude", "orphaned-method"),
                        Map.of(peer.family() + ".applib.annotation.action.explicit", "true"))
                .get(random.nextInt(4)));
    }

    private static void toggle(byte[] jar, Map<byte[], List<Bundle>> installed, List<Engine> engines)
            throws BundleException {
        if (!installed.containsKey(jar)) {
            installed.put(jar, engines.stream().map(engine -> engine.start(jar)).toList());
            return;
        }
        for (Bundle bundle : installed.remove(jar)) {
            bundle.uninstall();
        }
    }

    private void saveOrMend(boolean mend) {
        List<String> paths = List.copyOf(variants.byPath.keySet());
        for (String path : mend ? paths : List.of(paths.get(random.nextInt(paths.size())))) {
            byte[] content = mend ? variants.byPath.get(path).get(0) : variants.any(path, random);
            if (Files.notExists(folder.resolve(path)) || !Arrays.equals(content, Io.bytes(folder.resolve(path)))) {
                changed.add(Io.write(folder.resolve(path), content));
            }
        }
    }

    private static boolean shareAView(Revision one, Revision other) {
        return one.getSpecifications().stream()
                .anyMatch(spec -> other.getSpecification(spec.getClassInfo()).isPresent());
    }

    /** Returns the service properties that {@code validate --watch} sets. */
    private Map<String, Object> news() {
        Set<Path> files = Set.copyOf(changed);
        changed.clear();
        return Map.of(PlainDomain.CHANGED, files);
    }

    private ServiceRegistration<PlainDomain> register(Engine engine, Map<String, Object> properties) {
        return engine.framework()
                .context()
                .registerService(PlainDomain.class, PlainDomain.of(folder), FrameworkUtil.asDictionary(properties));
    }

    private void editAndCompare(Engine watching, Runnable readAgain, int rounds) throws IOException {
        List<String> paths = List.copyOf(variants.byPath.keySet());
        try (Engine fresh = new Engine()) {
            for (int round = 0; round < rounds; round++) {
                for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                    String path = paths.get(random.nextInt(paths.size()));
                    if (random.nextInt(5) == 0) {
                        Files.deleteIfExists(folder.resolve(path));
                    } else {
                        Io.write(folder.resolve(path), variants.any(path, random));
                    }
                    changed.add(folder.resolve(path));
                }
                if (round % 10 == 0) {
                    List<byte[]> tells = variants.byPath.get("p0/Tell.class");
                    changed.add(Io.write(folder.resolve("p0/Tell.class"), tells.get(round / 10 % tells.size())));
                }
                readAgain.run();
                compare(watching.revision(), Engine.export(fresh.check(folder), ModelFormat.JSON));
                fresh.clear();
                fresh.revision();
            }
        }
    }

    private void compare(Revision revision, String fresh) {
        assertThat(Engine.export(revision, ModelFormat.JSON))
                .as("comparison %d", compared.size())
                .isEqualTo(fresh);
        compared.add(fresh);
    }

    private static String fromScratch(Collection<byte[]> bundles) {
        try (Engine engine = new Engine()) {
            bundles.forEach(engine::start);
            return Engine.export(engine.revision(), ModelFormat.JSON);
        }
    }

    private static String inAProcess(Collection<byte[]> bundles, int cores) {
        List<String> command = new ArrayList<>(List.of(
                Processes.java(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:ActiveProcessorCount=" + cores,
                "-cp",
                System.getProperty("surefire.test.class.path", System.getProperty("java.class.path")),
                IncrementalTest.class.getName()));
        bundles.forEach(jar ->
                command.add(Io.write(Io.scratch().resolve("bundle.jar"), jar).toString()));
        return Processes.run(command).requireSuccess().out();
    }
}
