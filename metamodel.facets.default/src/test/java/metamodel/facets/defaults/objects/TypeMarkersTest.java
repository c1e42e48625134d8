package metamodel.facets.defaults.objects;

import static metamodel.support.Models.assertOwedTo;

import metamodel.api.facets.ContributesOnlyFacet;
import metamodel.api.facets.HomePageFacet;
import metamodel.api.facets.JaxbFacet;
import metamodel.api.spec.ObjectFeature;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class TypeMarkersTest {
    private final TestDomain domain = Shop.isis("""
                @ViewModel @HomePage @XmlRootElement class Start {}
                @DomainService(nature = NatureOfService.VIEW_CONTRIBUTIONS_ONLY) class Extras { public void run() {} }
                @ViewModel class Holder { public Extras getExtras() {...} }""");

    @Test
    public void theHomePageIsMarked() {
        assertOwedTo(domain, "HomePageFacetAnnotationFactory", "Start", HomePageFacet.class);
    }

    @Test
    public void aJaxbClassIsMarked() {
        assertOwedTo(domain, "JaxbFacetFactory", "Start", JaxbFacet.class);
    }

    @Test
    public void aContributingServiceIsMarked() {
        assertOwedTo(
                domain,
                "DomainServiceFacetAnnotationFactory",
                model -> ((ObjectFeature) model.element("Holder#extras"))
                        .getSpecification()
                        .containsFacet(ContributesOnlyFacet.class));
    }
}
