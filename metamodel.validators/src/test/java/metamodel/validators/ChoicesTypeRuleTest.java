package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class ChoicesTypeRuleTest {

    @Test
    public void choicesOfAnotherTypeAreAWarning() {
        Shop.both("@Entity class Book { public String getName() {...} public List<Integer> choicesName() {...} }")
                .forEach(domain -> domain.build().assertValid().assertRaises("choices-type"));
    }

    @Test
    public void aWrapperOrASupertypeFits() {
        Shop.both(
                        "@Entity class Book { public int getSize() {...} public List<Integer> choicesSize() {...} public String getName() {...} public List<Object> choicesName() {...} }")
                .forEach(domain -> domain.build().assertRaises());
    }
}
