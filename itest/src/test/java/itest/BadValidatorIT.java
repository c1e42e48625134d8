package itest;

import metamodel.api.spi.MetaModelValidatorVisiting;

public class BadValidatorIT extends BadExtension {
    public BadValidatorIT() {
        super(MetaModelValidatorVisiting.Visitor.class);
    }
}
