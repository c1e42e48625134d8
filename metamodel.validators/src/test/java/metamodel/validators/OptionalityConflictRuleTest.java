package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class OptionalityConflictRuleTest {

    @Test
    public void nullableAndMandatoryConflictInIsis() {
        Shop.isis(
                        "@Entity class Book { @Nullable @Property(optionality = Optionality.MANDATORY) public String getName() {...} }")
                .build()
                .assertRaises("optionality-conflict");
    }

    @Test
    public void aRequiredElementIsNotOptional() {
        Shop.causeway(
                        "@DomainObject @XmlRootElement class Basket { @XmlElement(required = true) @Property(optionality = Optionality.OPTIONAL) public String getNote() {...} }")
                .build()
                .assertRaises("optionality-conflict");
    }
}
