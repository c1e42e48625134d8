package metamodel.core.link;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Dictionary;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.facets.NamedFacet;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ProcessClassContext;
import metamodel.core.fixture.Container;
import metamodel.core.fixture.Content;
import metamodel.core.fixture.Revisions;
import metamodel.core.fixture.Toy;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** A folder that is read again, as by {@code validate --watch}, gives what a first reading gives. */
public class RereadTest {
    private static final int PACKAGES = 6;
    private static final int VARIANTS = 5;
    private static final List<Content> COMPILED =
            IntStream.range(0, VARIANTS).mapToObj(RereadTest::compile).toList();

    private interface Edits {
        void run() throws IOException;
    }

    private static final class NamedByLayout implements FacetFactory {
        @Override
        public void process(ProcessClassContext context) {
            // Only some classes ask, because a new reading builds every class again that has asked for a file.
            if (context.getCls().getName().matches("p[01].A")) {
                context.getCls().getResource(".layout.xml").map(NamedFacet::new).ifPresent(context::addFacet);
            }
        }
    }

    @Rule
    public final Container watching = Toy.start();

    private final Set<Path> changed = new HashSet<>();
    private final Path folder = Content.newFolder();

    /** Each variant of a package leans on its neighbour in another way. */
    private static Content compile(int variant) {
        List<String> sources = new ArrayList<>();
        for (int i = 0; i < PACKAGES; i++) {
            String head = "package p" + i + "; ";
            String next = "p" + ((i + 1) % PACKAGES);
            String entity = "@Entity public class A ";
            sources.add(head
                    + List.of(
                                    entity + "{ public String getName() { return null; } }",
                                    entity + "{ public " + next + ".A getNext() { return null; } }",
                                    entity + "extends " + next
                                            + ".Base { public boolean hideSize() { return false; } }",
                                    "public class A {}",
                                    entity + "{ public void tag(java.util.List<" + next + ".A> all) {} }")
                            .get(variant));
            sources.add(head + "public class Base { public int get" + (variant % 2 == 0 ? "Size" : "Mass")
                    + "() { return 0; } }");
            sources.add(head + "@Mixin public class A_mix { public A_mix(" + (variant < 4 ? "" : next + ".")
                    + "A target) {} public void act() {} }");
        }
        return Toy.compile(sources.toArray(String[]::new));
    }

    private String edit(Random random) throws IOException {
        String path = "p" + random.nextInt(PACKAGES) + "/"
                + List.of("A.class", "A.class", "Base.class", "A_mix.class", "A.layout.xml")
                        .get(random.nextInt(5));
        if (random.nextInt(5) == 0) {
            Files.deleteIfExists(folder.resolve(path));
        } else {
            Content.of(
                            path,
                            path.endsWith(".xml")
                                    ? ("<grid" + random.nextInt(3) + "/>").getBytes(UTF_8)
                                    : COMPILED.get(random.nextInt(VARIANTS)).get(path))
                    .writeTo(folder);
        }
        return path;
    }

    @Before
    public void writeTheFirstVariant() {
        COMPILED.get(0).writeTo(folder);
    }

    private void noteChanged(String path) {
        changed.add(folder.resolve(path));
    }

    /** Returns the service properties that {@code validate --watch} sets. */
    private Dictionary<String, Object> news() {
        Set<Path> files = Set.copyOf(changed);
        changed.clear();
        return FrameworkUtil.asDictionary(Map.of(PlainDomain.CHANGED, files));
    }

    private void editAndCompare(Runnable readAgain, int rounds) throws IOException {
        Random random = new Random(17);
        try (Container fresh = Toy.start()) {
            for (Container container : List.of(watching, fresh)) {
                container.register(FacetFactory.class, new NamedByLayout());
            }
            for (int round = 0; round < rounds; round++) {
                for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                    noteChanged(edit(random));
                }
                readAgain.run();
                assertThat(Revisions.facts(watching.revision()))
                        .as("after round " + round)
                        .isEqualTo(Revisions.facts(fresh.check(folder)));
                fresh.clear();
                fresh.revision();
            }
        }
    }

    private void assertCollected(Edits edits) throws Exception {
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
        ServiceRegistration<PlainDomain> domain = watching.register(PlainDomain.class, PlainDomain.of(folder));
        assertCollected(() -> editAndCompare(() -> domain.setProperties(null), 40));
    }

    @Test
    public void soDoesAWatchThatSaysWhatHasChanged() throws Exception {
        ServiceRegistration<PlainDomain> domain =
                watching.context().registerService(PlainDomain.class, PlainDomain.of(folder), news());
        assertCollected(() -> editAndCompare(() -> domain.setProperties(news()), 300));
    }

    @Test
    public void aWatchOpensOnlyTheChangedFileAndTheFactoriesSeeOnlyWhatDependsOnIt() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        watching.register(FacetFactory.class, new FacetFactory() {
            @Override
            public void process(ProcessClassContext context) {
                seen.add(context.getCls().getName());
            }
        });
        ServiceRegistration<PlainDomain> domain =
                watching.context().registerService(PlainDomain.class, PlainDomain.of(folder), news());
        watching.revision();
        seen.clear();
        COMPILED.get(1).only("p0/A.class").writeTo(folder);
        noteChanged("p0/A.class");
        Content.of("p3/A.class", "damaged, but not reported").writeTo(folder);
        domain.setProperties(news());
        Revision revision = watching.revision();
        assertThat(revision.getValidationResult().problems()).isEmpty();
        assertThat(revision.getElements("p0.A#next")).hasSize(1);
        assertThat(seen).contains("p0.A").allMatch(name -> name.startsWith("p0."));
    }
}
