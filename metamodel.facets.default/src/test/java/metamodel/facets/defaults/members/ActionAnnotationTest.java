package metamodel.facets.defaults.members;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.ActionSemanticsFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ActionAnnotationTest {

    @Test
    public void itGivesSemanticsAndPrototyping() {
        TestModel model = Shop.isis("""
                @ViewModel class Book {
                    @Action(semantics = SemanticsOf.SAFE, restrictTo = RestrictTo.PROTOTYPING) public void look() {}
                    public void lend() {}
                }""").build();

        assertThat(model.facet("Book#look()", ActionSemanticsFacet.class).map(ActionSemanticsFacet::isSafe))
                .contains(true);
        assertThat(model.facet("Book#look()", PrototypeFacet.class)).isPresent();
        assertThat(model.facet("Book#lend()", ActionSemanticsFacet.class).map(ActionSemanticsFacet::value))
                .contains(ActionSemanticsFacet.Semantics.NON_IDEMPOTENT);
    }
}
