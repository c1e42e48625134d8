package metamodel.facets.defaults.values;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class DerivedFromTypesTest {

    @Test
    public void aMemberTakesWhatItsTypeOffers() {
        TestModel model = Shop.isis("""
                enum Genre { POETRY }
                @ViewModel @DomainObjectLayout(describedAs = "A shelf") class Shelf {}
                @ViewModel class Book { public Shelf getShelf() {...} public void file(Genre genre) {} }""").build();

        assertThat(model.facet("Book#shelf", DescribedAsFacet.class)).contains(new DescribedAsFacet("A shelf"));
        assertThat(model.facet("Book#file()[0]", ChoicesFacet.class)).isPresent();
    }

    @Test
    public void aParameterTakesItsChoicesFromTheAssociatedCollection() {
        TestModel model = Shop.isis("""
                @ViewModel class Book {
                    public List<Book> getParts() {...}
                    @Action(associateWith = "parts") public void drop(List<Book> parts, String reason) {}
                }""").build();

        assertThat(model.facet("Book#drop()[0]", ChoicesFacet.class)).isPresent();
        assertThat(model.facet("Book#drop()[1]", ChoicesFacet.class)).isEmpty();
    }
}
