package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class MixedSupportRuleTest {

    @Test
    public void choicesAreGivenInOneWay() {
        Shop.isis(
                        "@Entity class Book { public void move(String place) {...} public List<Object> choicesMove() {...} public List<String> choices0Move() {...} }")
                .build()
                .assertRaises("mixed-support");
    }
}
