package conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ProcessClassContext;
import metamodel.export.ModelFormat;
import org.junit.Before;
import org.junit.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A folder that is read again, as by {@code validate --watch}, gives what a first reading gives. */
public class RereadTest {
    private static final int PACKAGES = 6;
    private static final int VARIANTS = 5;
    private static final String HEAD = "import org.apache.isis.applib.annotation.*; ";
    private static final List<Map<String, byte[]>> COMPILED =
            IntStream.range(0, VARIANTS).mapToObj(RereadTest::compile).toList();

    private interface Edits {
        void run() throws IOException;
    }

    private final Map<Path, Object> stamps = new HashMap<>();
    private final Path folder = Io.scratch();

    /** Each variant of a package leans on its neighbour in another way. */
    private static Map<String, byte[]> compile(int variant) {
        Path sources = Io.scratch();
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < PACKAGES; i++) {
            String next = "p" + ((i + 1) % PACKAGES);
            String view = "@DomainObject(nature = Nature.VIEW_MODEL) public class A ";
            files.add(Io.write(
                    sources.resolve("p" + i + "/A.java"),
                    "package p" + i + "; " + HEAD
                            + List.of(
                                            view + "{ public String getName() { return null; } }",
                                            view + "{ public " + next + ".A getNext() { return null; } }",
                                            view + "extends " + next
                                                    + ".Base { public boolean hideSize() { return false; } }",
                                            "@Programmatic public class A {}",
                                            view + "{ public void tag(java.util.List<" + next + ".A> all) {} }")
                                    .get(variant)));
            files.add(Io.write(
                    sources.resolve("p" + i + "/Base.java"),
                    "package p" + i + "; public class Base { public int get" + (variant % 2 == 0 ? "Size" : "Mass")
                            + "() { return 0; } }"));
            files.add(Io.write(
                    sources.resolve("p" + i + "/A_mix.java"),
                    "package p" + i + "; " + HEAD + "@Action public class A_mix { public A_mix("
                            + (variant < 4 ? "" : next + ".") + "A target) {} public void act() {} }"));
        }
        return Io.entries(Peer.ISIS.compile(files, Io.scratch()), "");
    }

    private String edit(Random random) throws IOException {
        String path = "p" + random.nextInt(PACKAGES) + "/"
                + List.of("A.class", "A.class", "Base.class", "A_mix.class", "A.layout.xml")
                        .get(random.nextInt(5));
        if (random.nextInt(5) == 0) {
            Files.deleteIfExists(folder.resolve(path));
        } else {
            Io.write(
                    folder.resolve(path),
                    path.endsWith(".xml")
                            ? ("<grid" + random.nextInt(3) + "/>").getBytes(UTF_8)
                            : COMPILED.get(random.nextInt(VARIANTS)).get(path));
        }
        return path;
    }

    @Before
    public void writeTheFirstVariant() {
        COMPILED.get(0).forEach((path, bytes) -> {
            Io.write(folder.resolve(path), bytes);
            stamp(path);
        });
    }

    private void stamp(String path) {
        stamps.put(folder.resolve(path), new Object());
    }

    /** Returns the service properties that {@code validate --watch} sets. */
    private Dictionary<String, Object> watchHints() {
        return FrameworkUtil.asDictionary(
                Map.of("metamodel.sole-client", true, "metamodel.file-stamps", Map.copyOf(stamps)));
    }

    private void editAndCompare(Engine watching, Runnable readAgain, int rounds) throws IOException {
        Random random = new Random(17);
        try (Engine fresh = new Engine()) {
            for (int round = 0; round < rounds; round++) {
                for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                    stamp(edit(random));
                }
                readAgain.run();
                assertThat(Engine.export(watching.revision(), ModelFormat.JSON))
                        .as("after round " + round)
                        .isEqualTo(Engine.export(fresh.check(folder), ModelFormat.JSON));
                fresh.clear();
                fresh.revision();
            }
        }
    }

    private static void assertCollected(Engine watching, Edits edits) throws Exception {
        ReferenceQueue<Object> collected = new ReferenceQueue<>();
        WeakReference<Object> first = new WeakReference<>(
                watching.revision().getSpecification("p0.A").orElseThrow().getClassInfo(), collected);
        edits.run();
        for (int round = 0; round < 20 && !first.refersTo(null); round++) {
            System.gc();
            collected.remove(250);
        }
        assertThat(first.get()).isNull();
    }

    @Test
    public void afterAnyEditsItEqualsAFreshRunAndKeepsNoOldClass() throws Exception {
        try (Engine watching = new Engine()) {
            ServiceRegistration<PlainDomain> domain =
                    watching.framework().register(PlainDomain.class, PlainDomain.of(folder));
            assertCollected(watching, () -> editAndCompare(watching, () -> domain.setProperties(null), 40));
        }
    }

    /** It takes 250 updates in place before the views of the classes are made anew. */
    @Test
    public void soDoesAWatchThatUpdatesInPlace() throws Exception {
        try (Engine watching = new Engine()) {
            ServiceRegistration<PlainDomain> domain = watching.framework()
                    .context()
                    .registerService(PlainDomain.class, PlainDomain.of(folder), watchHints());
            assertCollected(watching, () -> editAndCompare(watching, () -> domain.setProperties(watchHints()), 300));
        }
    }

    @Test
    public void aWatchOpensOnlyTheChangedFileAndTheFactoriesSeeOnlyWhatDependsOnIt() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        try (Engine watching = new Engine()) {
            watching.framework().register(FacetFactory.class, new FacetFactory() {
                @Override
                public void process(ProcessClassContext context) {
                    seen.add(context.getCls().getName());
                }
            });
            ServiceRegistration<PlainDomain> domain = watching.framework()
                    .context()
                    .registerService(PlainDomain.class, PlainDomain.of(folder), watchHints());
            watching.revision();
            seen.clear();
            Io.write(folder.resolve("p0/A.class"), COMPILED.get(1).get("p0/A.class"));
            stamp("p0/A.class");
            Io.write(folder.resolve("p3/A.class"), "damaged, but with its old stamp");
            domain.setProperties(watchHints());
            Revision revision = watching.revision();
            assertThat(revision.getValidationResult().problems()).isEmpty();
            assertThat(revision.getElements("p0.A#next")).hasSize(1);
            assertThat(seen).contains("p0.A").allMatch(name -> name.startsWith("p0."));
        }
    }
}
