package itest;

import static org.assertj.core.api.Assertions.assertThat;

import itest.fixtures.shop.Product;
import itest.support.ContainerTest;
import itest.support.Fixtures;
import itest.support.Jar;
import itest.support.Revisions;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import metamodel.api.Revision;
import metamodel.api.spec.Extension;
import metamodel.api.spi.FacetFactory;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;

public class LeakIT extends ContainerTest {
    private static final int WARM_UP = 100;
    private static final int SWAPS = 500;
    private static final long HEAP_TOLERANCE = 512 << 10;

    /** The pool that calls listeners keeps an idle thread for a second, so the count wavers by a few. */
    private static final int THREAD_TOLERANCE = 5;

    private final ReferenceQueue<ClassLoader> collected = new ReferenceQueue<>();
    private final Map<Reference<ClassLoader>, String> loaders = new HashMap<>();

    /** Felix Log never releases the loggers that SCR gets for a bundle, which would keep that bundle in memory. */
    @Override
    protected boolean needsTheLog() {
        return false;
    }

    @Test
    public void fiveHundredSwapsLeaveNoClassLoaderHeapOrThreadBehind() throws Exception {
        start("examples.library");
        swap(WARM_UP);
        long heap = heapOnceTheLoadersAreCollected();
        int threads = ManagementFactory.getThreadMXBean().getThreadCount();

        swap(SWAPS);

        long heapAfter = heapOnceTheLoadersAreCollected();
        int threadsAfter = ManagementFactory.getThreadMXBean().getThreadCount();
        System.out.printf(
                "%d swaps: heap %d to %d KiB, threads %d to %d%n",
                SWAPS, heap >> 10, heapAfter >> 10, threads, threadsAfter);
        assertThat(heapAfter).isLessThan(heap + HEAP_TOLERANCE);
        assertThat(threadsAfter).isLessThanOrEqualTo(threads + THREAD_TOLERANCE);
    }

    private void swap(int times) throws Exception {
        List<Jar> jars = List.of(
                Fixtures.facets("facets", "text", 2),
                Fixtures.rules("rules", "no", 2),
                Fixtures.shop(),
                Fixtures.faulty(FacetFactory.class, "exception"));
        for (int i = 0; i < times; i++) {
            Bundle bundle = start(jars.get(i % jars.size()));
            Revision revision = settled();
            if (bundle.getSymbolicName().equals("shop")) {
                Object product = bundle.loadClass(Product.class.getName())
                        .getConstructor()
                        .newInstance();
                assertThat(revision.getSpecification(product.getClass())
                                .orElseThrow()
                                .getProperty("name")
                                .orElseThrow()
                                .get(product))
                        .isEqualTo("tea");
            } else {
                assertThat(Revisions.extensions(revision))
                        .map(Extension::bundle)
                        .contains(bundle.getSymbolicName());
            }
            loaders.put(
                    new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader(), collected),
                    bundle.getSymbolicName() + " of swap " + i);
            bundle.uninstall();
        }
        // Felix remembers each bundle that has used a service until that service goes, and SCR uses Configuration
        // Admin in the name of every bundle with components.
        bundle("org.apache.felix.configadmin").stop();
        bundle("org.apache.felix.configadmin").start();
        settled();
    }

    private long heapOnceTheLoadersAreCollected() throws InterruptedException {
        for (int round = 0; round < 20 && !loaders.isEmpty(); round++) {
            System.gc();
            for (Reference<?> gone = collected.remove(500); gone != null; gone = collected.poll()) {
                loaders.remove(gone);
            }
        }
        assertThat(loaders.values())
                .as("class loaders that are still reachable")
                .isEmpty();
        // The serial collector leaves some dead objects in place, except in every fourth full collection.
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 4; i++) {
            System.gc();
            least = Math.min(
                    least,
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
