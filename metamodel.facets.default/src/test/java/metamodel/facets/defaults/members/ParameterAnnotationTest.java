package metamodel.facets.defaults.members;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.facets.RegExFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ParameterAnnotationTest {

    @Test
    public void itGivesTheConstraints() {
        TestModel model = Shop.isis("""
                @ViewModel class Book {
                    public void lend(@Parameter(maxLength = 8, regexPattern = "[a-z]+") String to, @Nullable String note) {}
                }""").build();

        assertThat(model.facet("Book#lend()[0]", MaxLengthFacet.class).map(MaxLengthFacet::value))
                .contains(8);
        assertThat(model.facet("Book#lend()[0]", RegExFacet.class).map(RegExFacet::regexp))
                .contains("[a-z]+");
        assertThat(model.facet("Book#lend()[1]", MandatoryFacet.class))
                .contains(new MandatoryFacet(false, "@Nullable"));
    }
}
