package metamodel.facets.defaults.values;

import static metamodel.support.Models.assertOwedTo;

import metamodel.api.facets.DefaultFacet;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class DefaultedAnnotationTest {

    @Test
    public void aPropertyTakesTheDefaultOfItsType() {
        TestDomain domain = Shop.isis("""
                @Value @Defaulted(defaultsProviderClass = Blank.class) class Isbn {}
                class Blank { public Isbn getDefaultValue() {...} }
                @ViewModel class Book { public Isbn getIsbn() {...} }""");

        assertOwedTo(domain, "DefaultedAnnotation", "Book#isbn", DefaultFacet.class);
    }
}
