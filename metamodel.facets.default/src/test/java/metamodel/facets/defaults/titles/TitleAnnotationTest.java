package metamodel.facets.defaults.titles;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.apache.isis.applib.annotation.Title;
import org.apache.isis.applib.annotation.ViewModel;
import org.junit.Test;

public class TitleAnnotationTest {
    @ViewModel
    public static class Book {
        @Title(sequence = "10", prepend = ", ", abbreviatedTo = 7)
        public String getAuthor() {
            return "Jane Austen";
        }

        @Title(sequence = "2")
        public String getName() {
            return "Emma";
        }
    }

    @Test
    public void thePartsAreJoinedInTheOrderOfTheirNumbers() {
        assertThat(TestDomain.of(Book.class)
                        .with(Shop.AcceptsAll.class)
                        .build()
                        .type("Book")
                        .getTitle(new Book()))
                .isEqualTo("Emma, Jane...");
    }
}
