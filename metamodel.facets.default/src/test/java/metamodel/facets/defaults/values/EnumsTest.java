package metamodel.facets.defaults.values;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.spec.OneToOneAssociation;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class EnumsTest {
    @org.apache.isis.applib.annotation.ViewModel
    public static class Book {
        public Genre getGenre() {
            return Genre.LOCAL_HISTORY;
        }
    }

    public enum Genre {
        POETRY,
        LOCAL_HISTORY
    }

    @Test
    public void theConstantsAreChoicesWithTitlesInWords() {
        OneToOneAssociation genre = (OneToOneAssociation) TestDomain.of(Book.class, Genre.class)
                .with(Shop.AcceptsAll.class)
                .build()
                .element("Book#genre");

        assertThat(genre.getChoices(new Book())).containsExactly(Genre.POETRY, Genre.LOCAL_HISTORY);
        assertThat(genre.getSpecification().getTitle(Genre.LOCAL_HISTORY)).isEqualTo("Local History");
    }
}
