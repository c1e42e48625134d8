package metamodel.facets.defaults.members;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.EditingFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class InferredEditingTest {

    @Test
    public void aPropertyFollowsItsTypeIfItHasASetter() {
        TestModel model = Shop.isis("""
                @DomainObject(nature = Nature.VIEW_MODEL, editing = Editing.ENABLED) class Book {
                    public String getName() {...} public void setName(String name) {}
                    public int getAge() {...}
                }""").build();

        assertThat(model.facet("Book#name", EditingFacet.class)).contains(EditingFacet.ENABLED);
        assertThat(model.facet("Book#age", EditingFacet.class)).contains(new EditingFacet("Always disabled"));
    }
}
