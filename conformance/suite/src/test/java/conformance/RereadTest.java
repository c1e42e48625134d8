package conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import metamodel.api.PlainDomain;
import metamodel.export.ModelFormat;
import org.junit.Test;
import org.osgi.framework.ServiceRegistration;

/** A folder that is read again, as by {@code validate --watch}, gives what a first reading gives. */
public class RereadTest {
    private static final int PACKAGES = 6;
    private static final int VARIANTS = 5;
    private static final String HEAD = "import org.apache.isis.applib.annotation.*; ";

    private final Path folder = Io.scratch();
    private final List<Map<String, byte[]>> variants =
            IntStream.range(0, VARIANTS).mapToObj(RereadTest::compile).toList();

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

    private void edit(Random random) throws IOException {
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
                            : variants.get(random.nextInt(VARIANTS)).get(path));
        }
    }

    @Test
    public void afterAnyEditsItEqualsAFreshRunAndKeepsNoOldClass() throws Exception {
        variants.get(0).forEach((path, bytes) -> Io.write(folder.resolve(path), bytes));
        Random random = new Random(17);
        try (Engine watching = new Engine();
                Engine fresh = new Engine()) {
            ServiceRegistration<PlainDomain> domain =
                    watching.framework().register(PlainDomain.class, PlainDomain.of(folder));
            ReferenceQueue<Object> collected = new ReferenceQueue<>();
            WeakReference<Object> first = new WeakReference<>(
                    watching.revision().getSpecification("p0.A").orElseThrow().getClassInfo(), collected);
            for (int round = 0; round < 150; round++) {
                edit(random);
                domain.setProperties(null);
                fresh.clear();
                fresh.revision();
                assertThat(Engine.export(watching.revision(), ModelFormat.JSON))
                        .as("after edit " + round)
                        .isEqualTo(Engine.export(fresh.check(folder), ModelFormat.JSON));
            }
            for (int round = 0; round < 20 && !first.refersTo(null); round++) {
                System.gc();
                collected.remove(250);
            }
            assertThat(first.get()).isNull();
        }
    }
}
