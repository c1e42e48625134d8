package metamodel.facets.defaults.objects;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.DisablingFacet;
import metamodel.api.spec.InstalledFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class IsisViewModelsTest {

    @Test
    public void onlyAViewModelThatCannotBeClonedIsReadOnly() {
        TestModel model = Shop.isis("@ViewModel class Basket {} @ViewModel @XmlRootElement class Order {}")
                .build();

        assertThat(model.type("Basket").getInstalledFacets()).anyMatch(IsisViewModelsTest::isOwn);
        assertThat(model.type("Order").getInstalledFacets()).noneMatch(IsisViewModelsTest::isOwn);
    }

    private static boolean isOwn(InstalledFacet installed) {
        return installed.facet() instanceof DisablingFacet
                && installed.installedBy().name().endsWith("IsisViewModels");
    }
}
