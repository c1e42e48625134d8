package metamodel.facets.defaults;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import org.junit.Test;

public class IsisModelTest {

    @Test
    public void anIsisDomainHasTheFamilysName() {
        assertThat(Shop.isis("@ViewModel class Book {}").revision().getModelName())
                .isEqualTo("isis");
    }

    @Test
    public void aCausewayDomainIsToldWhichBundleItNeeds() {
        assertThat(Shop.causeway("@ViewModel class Book {}")
                        .revision()
                        .getValidationResult()
                        .problems())
                .singleElement()
                .asString()
                .contains("metamodel.facets.causeway");
    }

    @Test
    public void soIsALaterMilestone() {
        assertThat(Shop.isis("@ViewModel class Book {}")
                        .release("isis-2.0.0-M4")
                        .revision()
                        .getValidationResult()
                        .problems())
                .singleElement()
                .asString()
                .contains("M4", "metamodel.facets.causeway");
    }
}
