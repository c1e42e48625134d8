package itest.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;

/** Waits for services. */
public final class Services {
    private Services() {}

    public static Object await(BundleContext context, String filter) throws Exception {
        ServiceTracker<Object, Object> tracker = new ServiceTracker<>(context, context.createFilter(filter), null);
        tracker.open(true);
        try {
            Object service = tracker.waitForService(Revisions.PATIENCE.toMillis());
            assertThat(service).as(filter).isNotNull();
            return service;
        } finally {
            tracker.close();
        }
    }
}
