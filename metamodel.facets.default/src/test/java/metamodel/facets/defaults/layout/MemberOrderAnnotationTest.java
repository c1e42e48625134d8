package metamodel.facets.defaults.layout;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.MemberOrderFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class MemberOrderAnnotationTest {

    @Test
    public void anAssociationOverridesTheOrder() {
        TestModel model = Shop.isis("""
                @ViewModel class Book {
                    @MemberOrder(name = "main", sequence = "2") public String getName() {...}
                    @MemberOrder(sequence = "9") @Action(associateWith = "name") public void rename() {}
                }""").build();

        assertThat(model.facet("Book#name", MemberOrderFacet.class)).contains(new MemberOrderFacet("main", "2", true));
        assertThat(model.facet("Book#rename()", MemberOrderFacet.class))
                .contains(new MemberOrderFacet("name", "1", false));
    }
}
