package itest;

import metamodel.api.spi.MetaModelRefiner;

public class BadRefinerIT extends BadExtension {
    public BadRefinerIT() {
        super(MetaModelRefiner.class);
    }
}
