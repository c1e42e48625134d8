package metamodel.validators;

import metamodel.support.Shop;
import org.junit.Test;

public class JaxbViewModelRuleTest {
    @Test
    public void isisDoesNotSeeTheBaseOfADomainService() {
        String classes =
                "@XmlRootElement abstract class Base {} @DomainService(nature = NatureOfService.%s) class Books extends Base {}";
        Shop.isis(classes.formatted("VIEW")).build().assertRaises("jaxb-view-model");
        Shop.isis(classes.formatted("DOMAIN")).build().assertRaises();
    }

    private static final String LOAN =
            "@XmlRootElement @DomainObject class Loan { %s public LocalDate getDue() {...} public void setDue(LocalDate due) {} }";

    @Test
    public void aDateNeedsAnAdapterUnlessItIsTransient() {
        Shop.both(LOAN.formatted("")).forEach(domain -> domain.build().assertRaises("jaxb-view-model"));
        Shop.both(LOAN.formatted("@XmlTransient"))
                .forEach(domain -> domain.build().assertRaises());
    }

    @Test
    public void isisComesToTheSuperclassOfADomainNaturedServiceOnlyByAnAction() {
        String classes =
                "@XmlRootElement abstract class Base { %s } @DomainService(nature = NatureOfService.DOMAIN) class Books extends Base {}";
        Shop.isis(classes.formatted("")).build().assertRaises();
        Shop.isis(classes.formatted("public void sort() {}")).build().assertRaises("jaxb-view-model");
    }

    @Test
    public void isisComesToAnInterfaceThatDeclaresAnAction() {
        String classes = "@XmlRootElement interface Item { default %s {...} } @Entity class Book implements Item {}";
        Shop.isis(classes.formatted("int getSize()")).build().assertRaises();
        Shop.isis(classes.formatted("void sort()")).build().assertRaises("jaxb-view-model");
    }
}
