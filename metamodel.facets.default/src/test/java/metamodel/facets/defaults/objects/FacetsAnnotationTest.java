package metamodel.facets.defaults.objects;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ProcessClassContext;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.junit.Test;

public class FacetsAnnotationTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel @Facets(facetFactoryNames = "shop.Audited") class Book {} @ViewModel class Film {}""");

    @Convention(optional = true, aliases = "shop.Audited")
    static final class Audited implements FacetFactory {
        @Override
        public void process(ProcessClassContext context) {
            context.addFacet(new DescribedAsFacet("Audited"));
        }
    }

    @Test
    public void anOptInFactoryProcessesTheClassesThatNameIt() {
        TestModel model = domain.with(Audited.class).build().assertRaises();

        assertThat(model.type("Book").getDescription()).contains("Audited");
        assertThat(model.type("Film").getDescription()).isEmpty();
    }

    @Test
    public void aFactoryThatIsNotThereIsAWarning() {
        domain.build().assertValid().assertRaises("unknown-facet-factory");
    }
}
