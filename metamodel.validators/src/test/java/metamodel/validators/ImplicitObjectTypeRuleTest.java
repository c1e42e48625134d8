package metamodel.validators;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ImplicitObjectTypeRuleTest {

    @Test
    public void itHoldsOnlyWhereItIsAskedFor() {
        TestDomain domain = Shop.isis("@Entity class Book {} @Entity @Discriminator(\"shop.Movie\") class Film {}");

        domain.build().assertRaises();
        domain.setting("isis.core.meta-model.validator.explicit-object-type", "true")
                .build()
                .assertRaises("implicit-object-type");
    }
}
