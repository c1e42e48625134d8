package metamodel.validators;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ConflictingNatureRuleTest {

    @Test
    public void isisChecksStrictlyOnlyWhereItIsAskedTo() {
        TestDomain domain = Shop.isis("@ViewModel @DomainObject class Basket {}");

        domain.build().assertRaises();
        domain.setting("isis.applib.annotation.view-model.validation.semantic-checking.enable", "true")
                .build()
                .assertRaises("conflicting-nature");
    }

    @Test
    public void anInterfaceMayBeADomainObjectFromVersion4() {
        TestDomain domain = Shop.causeway(
                "@DomainObject interface Item {} @DomainObject class Basket { public Item getItem() {...} }");

        domain.build().assertRaises("conflicting-nature");
        domain.release("causeway-4.0.0-M2").build().assertRaises();
    }
}
