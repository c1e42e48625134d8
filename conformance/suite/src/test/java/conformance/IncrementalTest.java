package conformance;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import metamodel.api.Revision;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.export.ModelFormat;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** An incremental build gives the same model as a build from scratch. */
public class IncrementalTest {
    private static final long SEED = 20_260_101;
    private static final int STEPS = 40;

    /** Prints the model of the given bundles, built once in a new framework. */
    public static void main(String[] jars) {
        try (Engine engine = new Engine()) {
            Stream.of(jars).map(jar -> Io.bytes(Path.of(jar))).forEach(engine::start);
            System.out.print(Engine.export(engine.revision(), ModelFormat.JSON));
        }
    }

    private static List<byte[]> domainVariants(String name, String uses) {
        Path base = Io.write(
                Io.scratch().resolve("Base.java"),
                "package base; public class Base { public String getCode() { return null; } }");
        return Stream.of(
                        "public String getColour() { return null; }",
                        "public boolean hideCode() { return true; }",
                        "public void close(String note) {}")
                .map(member -> {
                    Path folder = Io.scratch();
                    String classes = IntStream.range(0, 40)
                            .mapToObj(i -> "@DomainObject(nature = Nature.VIEW_MODEL) public static class T" + i + uses
                                    + " { " + member + " }" + " @Action public static class T" + i + "_copy { public T"
                                    + i + "_copy(T" + i + " target) {} public void act() {} }")
                            .collect(Collectors.joining("\n"));
                    Peer.ISIS.compile(
                            List.of(
                                    base,
                                    Io.write(
                                            folder.resolve("D.java"),
                                            "package " + name
                                                    + "; import org.apache.isis.applib.annotation.*; public class D {"
                                                    + classes + "}")),
                            folder.resolve("out"));
                    return Io.jar(
                            Io.entries(folder.resolve("out"), ""),
                            "Bundle-ManifestVersion: 2",
                            "Bundle-SymbolicName: " + name,
                            "Metamodel-Domain: " + name);
                })
                .toList();
    }

    @Test
    public void anySequenceOfChangesEndsAsABuildFromScratchOnOneThreadOrSeveral() throws BundleException {
        List<List<byte[]>> slots = List.of(
                domainVariants("one", ""),
                domainVariants("two", " extends base.Base"),
                List.of(Bundles.facets('c')),
                List.of(Bundles.facets('n')),
                List.of(Bundles.rule("1")),
                List.of(Bundles.rule("7")));
        Random random = new Random(SEED);
        Map<Integer, Bundle> installed = new TreeMap<>();
        Map<Integer, byte[]> contents = new TreeMap<>();
        try (Engine engine = new Engine()) {
            for (int step = 1; step <= STEPS; step++) {
                int slot = random.nextInt(slots.size());
                byte[] jar = slots.get(slot).get(random.nextInt(slots.get(slot).size()));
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
                    assertThat(Engine.export(revision, ModelFormat.JSON))
                            .as("after step %d", step)
                            .isEqualTo(fromScratch(contents.values(), step % 10 == 0 ? 1 : 4));
                }
            }
            assertThat(engine.revision().getSpecifications()).isNotEmpty();
        }
    }

    @Test
    public void aSortThatAMemberFactoryChangesCountsAlikeInALaterBuild() {
        try (Engine engine = new Engine()) {
            engine.framework().register(FacetFactory.class, new FacetFactory() {
                @Override
                public void process(ProcessMethodContext context) {
                    context.getTypeHolder().addFacet(new SortFacet(BeanSort.VIEW_MODEL, false));
                }
            });
            engine.start(domainVariants("one", "").get(0));
            List<String> fresh = namesOf(engine.revision());
            engine.start(domainVariants("two", "").get(0));

            assertThat(namesOf(engine.revision())).hasSize(2 * fresh.size()).containsAll(fresh);
            assertThat(fresh).hasSize(80);
        }
    }

    private static List<String> namesOf(Revision revision) {
        return revision.getSpecifications().stream()
                .map(ObjectSpecification::getFullIdentifier)
                .toList();
    }

    @Test
    public void aClassThatCouldNotBeReadIsForgottenWithItsBundle() throws BundleException {
        Map<String, byte[]> entries = Io.entries(
                Domains.compile(
                        Peer.ISIS, "public static class Base {} @Entity public static class Book extends Base {}"),
                "");
        entries.replaceAll((path, bytes) -> new String(bytes, ISO_8859_1)
                .replace("shop/D$Base", "base/D$Base")
                .getBytes(ISO_8859_1));
        entries.put("base/D$Base.class", new byte[] {1, 2, 3});
        entries.remove("shop/D$Base.class");
        try (Engine engine = new Engine()) {
            engine.start(domainVariants("one", "").get(0));
            Bundle damaged = engine.start(Io.jar(
                    entries, "Bundle-ManifestVersion: 2", "Bundle-SymbolicName: damaged", "Metamodel-Domain: shop"));
            assertThat(engine.revision().getValidationResult().problems())
                    .singleElement()
                    .asString()
                    .contains("base/D$Base.class");
            damaged.uninstall();

            assertThat(engine.revision().getValidationResult().problems()).isEmpty();
        }
    }

    private static String fromScratch(Collection<byte[]> bundles, int cores) {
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
