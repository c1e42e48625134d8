package metamodel.facets.defaults.members;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.EditingFacet;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class PropertyAnnotationTest {

    @Test
    public void itGivesTheConstraints() {
        TestModel model = Shop.isis("""
                @ViewModel class Book {
                    @Property(maxLength = 8, optionality = Optionality.OPTIONAL, editing = Editing.ENABLED) public String getName() {...}
                    @Property(optionality = Optionality.OPTIONAL) public int getAge() {...}
                }""").build();

        assertThat(model.facet("Book#name", MaxLengthFacet.class).map(MaxLengthFacet::value))
                .contains(8);
        assertThat(model.facet("Book#name", MandatoryFacet.class).map(MandatoryFacet::required))
                .contains(false);
        assertThat(model.facet("Book#name", EditingFacet.class)).contains(EditingFacet.ENABLED);
        assertThat(model.facet("Book#age", MandatoryFacet.class).map(MandatoryFacet::required))
                .as("a primitive")
                .contains(true);
    }
}
