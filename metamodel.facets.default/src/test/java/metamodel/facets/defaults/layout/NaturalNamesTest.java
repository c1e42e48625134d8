package metamodel.facets.defaults.layout;

import static metamodel.support.Models.assertOwedTo;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.NamedFacet;
import metamodel.api.spec.ObjectFeature;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.junit.Test;

public class NaturalNamesTest {
    private final TestDomain domain =
            Shop.isis("@ViewModel class LendingLibrary { public void lendTo(String familyName) {} }");

    @Test
    public void identifiersBecomeWords() {
        TestModel model = domain.build();

        assertThat(model.type("LendingLibrary").getPluralName()).isEqualTo("Lending Libraries");
        assertThat(model.facet("LendingLibrary#lendTo()", NamedFacet.class)).contains(new NamedFacet("Lend To"));
    }

    @Test
    public void typesAndMembersLoseTheirNamesTogether() {
        assertOwedTo(domain, "FallbackFacetFactory", "LendingLibrary", NamedFacet.class);
        assertOwedTo(domain, "FallbackFacetFactory", "LendingLibrary#lendTo()", NamedFacet.class);
    }

    @Test
    public void parametersLoseTheirsAlone() {
        assertOwedTo(
                domain,
                "ParameterNameFacetFactoryUsingReflection",
                model -> ((ObjectFeature) model.element("LendingLibrary#lendTo()[0]"))
                        .getName()
                        .equals("Family Name"));
    }
}
