package metamodel.facets.defaults.titles;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.NavigableParentFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class NavigableParentTest {

    @Test
    public void theAnnotatedGetterLeadsToTheParent() {
        TestModel model = Shop.isis("""
                @ViewModel class Book { @PropertyLayout(navigable = Navigable.PARENT) public Shelf getShelf() {...} }
                @ViewModel class Shelf { public Book getFirst() {...} }""").build();

        assertThat(model.facet("Book", NavigableParentFacet.class)).isPresent();
        assertThat(model.facet("Shelf", NavigableParentFacet.class)).isEmpty();
    }
}
