package metamodel.core.source;

import org.osgi.framework.wiring.BundleWiring;

/** An active bundle's wiring and its {@code Metamodel-Domain} header. Each start of a bundle makes a new one. */
public final class DomainBundle {
    private final BundleWiring wiring;
    private final String header;

    public DomainBundle(BundleWiring wiring, String header) {
        this.wiring = wiring;
        this.header = header;
    }

    BundleWiring wiring() {
        return wiring;
    }

    String header() {
        return header;
    }
}
