package metamodel.facets.defaults.layout;

import static metamodel.support.Models.assertOwedTo;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.MultiLineFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.spec.Where;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.junit.Test;

public class LayoutsTest {
    private final TestDomain domain = Shop.isis("""
                @DomainServiceLayout(named = "Given") @DomainService class Books {}
                @DomainObjectLayout(named = "Given") @ViewModel class Book {
                    @PropertyLayout(named = "Given", multiLine = 3, hidden = Where.ALL_TABLES) public String getName() {...}
                    @CollectionLayout(named = "Given") public List<Book> getParts() {...}
                    @ActionLayout(named = "Given") public void lend(@ParameterLayout(named = "Given") int days) {}
                }""");

    @Test
    public void eachAnnotationNamesItsElementUnlessItIsExcluded() {
        Map.of(
                        "Books",
                        "DomainService",
                        "Book",
                        "DomainObject",
                        "Book#name",
                        "Property",
                        "Book#parts",
                        "Collection",
                        "Book#lend()",
                        "Action",
                        "Book#lend()[0]",
                        "Parameter")
                .forEach((id, kind) -> assertOwedTo(
                        domain,
                        kind + "LayoutFacetFactory",
                        model -> model.facet(id, NamedFacet.class).equals(Optional.of(new NamedFacet("Given")))));
    }

    @Test
    public void theOtherAttributesBecomeFacets() {
        TestModel model = domain.build();

        assertThat(model.facet("Book#name", MultiLineFacet.class)).contains(new MultiLineFacet(3));
        assertThat(model.facet("Book#name", HiddenFacet.class)).contains(new HiddenFacet(Where.ALL_TABLES));
        assertThat(model.type("Book").getPluralName()).isEqualTo("Givens");
    }
}
