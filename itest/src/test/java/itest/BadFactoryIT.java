package itest;

import metamodel.api.spi.FacetFactory;

public class BadFactoryIT extends BadExtension {
    public BadFactoryIT() {
        super(FacetFactory.class);
    }
}
