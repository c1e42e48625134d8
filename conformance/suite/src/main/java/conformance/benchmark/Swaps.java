package conformance.benchmark;

import conformance.Bundles;
import conformance.Engine;
import conformance.Io;
import java.io.ByteArrayInputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import metamodel.api.Revision;
import metamodel.api.Verdict;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** Runs in a JVM of its own: times swaps under a domain of 20 bundles, from the framework call to the new revision. */
public final class Swaps {
    private static final int WARM_UP = 30;
    private static final int MEASURED = 20;

    private interface Change {
        void apply(int round) throws BundleException;
    }

    private Swaps() {}

    /** Takes the folder of a generated domain's classes, a facet bundle and a rule bundle. */
    public static void main(String[] arguments) throws BundleException, InterruptedException {
        try (Engine engine = new Engine()) {
            List<Bundle> domain = new ArrayList<>();
            for (byte[] jar : Bundles.domain(Path.of(arguments[0]))) {
                domain.add(engine.framework()
                        .context()
                        .installBundle("domain" + domain.size(), new ByteArrayInputStream(jar)));
            }
            for (Bundle bundle : domain) {
                bundle.start();
            }
            System.out.println("deficiencies\t"
                    + engine.revision().getValidationResult().deficiencies().size());
            engine.framework().service().getLastChange();
            System.gc();
            System.out.println("heap_mb\t"
                    + ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0);
            time(engine, "facets_ms", toggle(engine.start(Io.bytes(Path.of(arguments[1])))));
            time(engine, "rule_ms", toggle(engine.start(Io.bytes(Path.of(arguments[2])))));
            byte[] first = Bundles.domain(Path.of(arguments[0])).get(0);
            time(engine, "domain_ms", round -> domain.get(0).update(new ByteArrayInputStream(first)));
        }
    }

    private static Change toggle(Bundle bundle) {
        return round -> {
            if (round % 2 == 0) {
                bundle.stop();
            } else {
                bundle.start();
            }
        };
    }

    private static void time(Engine engine, String key, Change change) throws BundleException, InterruptedException {
        for (int round = 0; round < WARM_UP + MEASURED; round++) {
            long before = engine.revision().getNumber();
            engine.framework().service().getLastChange(); // so that the last swap has no work left
            long start = System.nanoTime();
            change.apply(round);
            Revision revision = engine.revision();
            double millis = (System.nanoTime() - start) / 1e6;
            if (revision.getNumber() == before || revision.getValidationResult().verdict() != Verdict.INVALID) {
                throw new IllegalStateException("the swap gave " + revision + " "
                        + revision.getValidationResult().problems());
            }
            if (round >= WARM_UP) {
                System.out.println(key + "\t" + millis);
            }
        }
    }
}
