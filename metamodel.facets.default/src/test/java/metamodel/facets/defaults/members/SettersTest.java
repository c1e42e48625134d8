package metamodel.facets.defaults.members;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.SetterFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class SettersTest {

    @Test
    public void aSetterTakesTheTypeOfItsProperty() {
        TestModel model = Shop.isis("""
                @ViewModel class Book {
                    public String getName() {...} public void setName(String name) {}
                    public int getAge() {...} public void setAge(long age) {}
                }""").build();

        assertThat(model.facet("Book#name", SetterFacet.class)).isPresent();
        assertThat(model.facet("Book#age", SetterFacet.class)).isEmpty();
    }
}
