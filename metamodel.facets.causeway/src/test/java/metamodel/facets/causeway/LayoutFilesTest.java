package metamodel.facets.causeway;

import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.NamedFacet;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.junit.Test;

public class LayoutFilesTest {
    private final TestDomain domain = Shop.causeway("""
                @DomainObject class Book { @PropertyLayout(named = "Title") public String getName() {...} }""");

    @Test
    public void theFileOverridesTheAnnotations() {
        TestModel model = domain.withFile(
                        "shop/Book.layout.xml", "<grid><property id=\"name\"><named>Called</named></property></grid>")
                .build();

        assertThat(model.facet("Book#name", NamedFacet.class)).contains(new NamedFacet("Called"));
    }

    @Test
    public void aMalformedFileIsAWarning() {
        assertThat(raised(domain.withFile("shop/Book.layout.xml", "<grid><row></grid>")))
                .singleElement()
                .asString()
                .contains("warning: malformed-layout", "Book.layout.xml");
    }
}
