package metamodel.facets.defaults.values;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.spec.BeanSort;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ValueAnnotationTest {

    @Test
    public void anAnnotatedClassIsAValue() {
        TestModel model = Shop.isis("@Value class Isbn {} @ViewModel class Book { public Isbn getIsbn() {...} }")
                .build();

        assertThat(model.type("shop.Isbn").getBeanSort()).isEqualTo(BeanSort.VALUE);
    }
}
