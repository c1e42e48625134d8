package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class MixinConstructorRuleTest {

    @Test
    public void aMixinTakesItsTarget() {
        Shop.both("@Action class Book_lend { public void act() {} }")
                .forEach(domain -> domain.build().assertRaises("mixin-constructor"));
    }

    @Test
    public void isisScansAMixinThatIsAValue() {
        Shop.isis("@Entity class Book {} @Action @Value class Book_lend { public void act() {} }")
                .build()
                .assertRaises("mixin-constructor");
    }
}
