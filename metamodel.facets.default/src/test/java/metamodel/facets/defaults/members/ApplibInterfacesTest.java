package metamodel.facets.defaults.members;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class ApplibInterfacesTest {

    @Test
    public void theMethodsOfViewModelAreNoActions() {
        TestModel model = Shop.isis("""
                @DomainObject class Basket implements org.apache.isis.applib.ViewModel {
                    public String viewModelMemento() {...} public void viewModelInit(String memento) {} public void pay() {}
                }""").build();

        assertThat(members(model, "Basket")).containsExactly("pay(): void");
    }
}
