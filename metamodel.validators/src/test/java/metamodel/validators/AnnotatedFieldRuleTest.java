package metamodel.validators;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Models;
import metamodel.support.Shop;
import org.junit.Test;

public class AnnotatedFieldRuleTest {

    @Test
    public void aFieldNeedsItsGetter() {
        Shop.both(
                        "@Entity class Book { @Property private String name; @Property private int size; public int getSize() {...} }")
                .forEach(domain -> assertThat(Models.raised(domain))
                        .singleElement()
                        .asString()
                        .startsWith("warning: annotated-field")
                        .endsWith("add getName()"));
    }
}
