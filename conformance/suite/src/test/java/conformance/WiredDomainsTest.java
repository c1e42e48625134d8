package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ProcessClassContext;
import metamodel.export.ModelFormat;
import org.junit.After;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** Domain bundles that extend, refer to and mix into each other's classes, changed one at a time. */
public class WiredDomainsTest {
    private static final long SEED = 20_260_102;
    private static final String ENTITY = "@javax.jdo.annotations.PersistenceCapable @DomainObject";
    private static final List<String> PACKAGES = List.of("base", "shop", "extras");
    private static final List<List<byte[]>> BUILDS = Stream.of(
                    "public String getCode() { return null; }",
                    "public boolean hideCode() { return true; }",
                    "public void close(Item other) {}")
            .map(WiredDomainsTest::build)
            .toList();

    private final Engine engine = new Engine();
    private final List<Bundle> bundles =
            BUILDS.get(0).stream().map(engine::start).toList();

    private int build;

    private static Path compile(String member) {
        return Peer.ISIS.compile(
                List.of(
                        source("base", "Item", ENTITY + " public class Item { " + member + " }"),
                        source(
                                "shop",
                                "Book",
                                ENTITY + " public class Book extends Item { public Item getTwin() { return null; } }"),
                        source(
                                "extras",
                                "Item_copy",
                                "@Action public class Item_copy { public Item_copy(Item item) {} public void act() {} }")),
                Io.scratch());
    }

    private static List<byte[]> build(String member) {
        Path classes = compile(member);
        return PACKAGES.stream()
                .map(name ->
                        bundle(classes, name, name.equals("base") ? "Export-Package: base" : "Import-Package: base"))
                .toList();
    }

    private static byte[] bundle(Path classes, String name, String link) {
        return Io.jar(
                Io.entries(classes.resolve(name), name + "/"),
                "Bundle-ManifestVersion: 2",
                "Bundle-SymbolicName: " + name,
                "Metamodel-Domain: *",
                link);
    }

    private static Path source(String packageName, String name, String body) {
        return Io.write(
                Io.scratch().resolve(name + ".java"),
                "package " + packageName + "; import base.*; import org.apache.isis.applib.annotation.*; " + body);
    }

    @After
    public void stop() {
        engine.close();
    }

    @Test
    public void theFactoriesSeeOnlyTheClassesOfAnUpdatedBundleAgain() throws BundleException {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        engine.framework().register(FacetFactory.class, new FacetFactory() {
            @Override
            public void process(ProcessClassContext context) {
                if (context.isInDomain()) {
                    seen.add(context.getCls().getName());
                }
            }
        });
        engine.revision();
        assertThat(seen).containsOnly("base.Item", "shop.Book", "extras.Item_copy");

        seen.clear();
        update(1, 1);

        assertThat(engine.revision().getSpecification("shop.Book").orElseThrow().getAction("copy"))
                .isPresent();
        assertThat(seen).containsOnly("shop.Book");
    }

    @Test
    public void anImporterKeepsTheClassesThatItIsWiredToUntilARefresh() throws BundleException, InterruptedException {
        engine.revision();
        update(0, 2);
        assertThat(membersOf("base.Item")).containsExactly("close");
        assertThat(membersOf("shop.Book")).containsExactly("code", "twin", "copy");

        refresh();
        assertThat(membersOf("base.Item")).containsExactly("close", "copy");
        assertThat(membersOf("shop.Book")).containsExactly("twin", "close", "copy");
    }

    @Test
    public void aReexportAndADynamicImportLeadToTheExportersClasses() throws BundleException {
        engine.start(Io.jar(
                Map.of(),
                "Bundle-ManifestVersion: 2",
                "Bundle-SymbolicName: facade",
                "Require-Bundle: base;visibility:=reexport"));
        for (String link : List.of("Require-Bundle: facade", "DynamicImport-Package: *")) {
            bundles.get(2).update(new ByteArrayInputStream(bundle(compile(""), "extras", link)));

            assertThat(membersOf("base.Item")).as(link).contains("copy");
        }
    }

    private Stream<String> membersOf(String className) {
        return engine.revision()
                .getSpecification(className)
                .orElseThrow()
                .streamMembers()
                .map(ObjectMember::getId);
    }

    @Test
    public void anySequenceOfUpdatesStopsAndRefreshesEndsAsAFreshCoreSeesIt() throws Exception {
        Random random = new Random(SEED);
        Bundle core = Stream.of(engine.framework().context().getBundles())
                .filter(bundle -> "metamodel.core".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        List<String> models = new ArrayList<>();
        for (int step = 1; step <= 150; step++) {
            change(random);
            String model = Engine.export(engine.revision(), ModelFormat.JSON);
            if (random.nextInt(3) == 0) {
                core.stop();
                core.start();
                assertThat(model)
                        .as("after step %d", step)
                        .isEqualTo(Engine.export(engine.revision(), ModelFormat.JSON));
                models.add(model);
            }
        }
        assertThat(Set.copyOf(models)).hasSizeGreaterThan(10);
    }

    private void change(Random random) throws BundleException, InterruptedException {
        int index = random.nextInt(bundles.size());
        switch (random.nextInt(7)) {
            case 0 -> bundles.get(index).stop();
            case 1, 2 -> bundles.get(index).start();
            case 3 -> {
                // Always refresh after changing the content. Otherwise importers stay wired to the old revision, for
                // which Felix would give a restarted core the newest bytes.
                build = random.nextInt(BUILDS.size());
                update(0, build);
                engine.revision();
                refresh();
            }
            default -> update(index, build);
        }
    }

    private void update(int bundle, int toBuild) throws BundleException {
        bundles.get(bundle).update(new ByteArrayInputStream(BUILDS.get(toBuild).get(bundle)));
    }

    private void refresh() throws InterruptedException {
        CountDownLatch refreshed = new CountDownLatch(1);
        engine.framework()
                .context()
                .getBundle(0)
                .adapt(FrameworkWiring.class)
                .refreshBundles(null, event -> refreshed.countDown());
        assertThat(refreshed.await(1, TimeUnit.MINUTES)).isTrue();
    }
}
