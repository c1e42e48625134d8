package metamodel.cli.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.ElementChange;
import metamodel.api.ModelDiff;
import metamodel.api.facets.NamedFacet;
import metamodel.api.spec.Facet;
import org.junit.Test;

public class ModelWorkTest {
    /** An extension's own facet, which prints like the one of the API. */
    private record HiddenFacet(String from) implements Facet {}

    private static boolean listedOnRemoving(Facet facet, String text) {
        ModelDiff.Entry entry = new ModelDiff.Entry(ModelDiff.Kind.FACET, "shop.Book", text, null);
        return ModelWork.isNoticed(new ElementChange(entry, null, null, facet, null));
    }

    @Test
    public void aFacetIsListedByItsTypeHoweverItPrints() {
        Facet lookAlike = new HiddenFacet("robots");

        assertThat(listedOnRemoving(new NamedFacet("Tome"), "named Tome")).isTrue();
        assertThat(listedOnRemoving(lookAlike, lookAlike.toString())).isFalse();
    }
}
