package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class JaxbViewModelRuleTest {
    private static final String LOAN =
            "@XmlRootElement @DomainObject class Loan { %s public LocalDate getDue() {...} public void setDue(LocalDate due) {} }";

    @Test
    public void aDateNeedsAnAdapterUnlessItIsTransient() {
        Shop.both(LOAN.formatted("")).forEach(domain -> domain.build().assertRaises("jaxb-view-model"));
        Shop.both(LOAN.formatted("@XmlTransient"))
                .forEach(domain -> domain.build().assertRaises());
    }
}
