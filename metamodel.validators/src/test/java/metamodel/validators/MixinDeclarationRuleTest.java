package metamodel.validators;

import static metamodel.support.Models.excluding;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Models;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class MixinDeclarationRuleTest {

    @Test
    public void aContributingServiceIsRefusedUnlessASettingAllowsIt() {
        TestDomain domain =
                Shop.isis("@DomainService(nature = NatureOfService.VIEW_CONTRIBUTIONS_ONLY) class Extras {}");

        domain.build().assertRaises("mixin-declaration");
        domain.setting("isis.core.meta-model.validator.mixins-only", "false")
                .build()
                .assertRaises();
        excluding(domain, "ContributingServiceRule").build().assertRaises();
    }

    @Test
    public void aMixinWithoutAMainMethodIsRefusedByCausewayAlone() {
        String classes = "@Entity class Book {} @Action class Book_lend { public Book_lend(Book book) {} }";

        Shop.causeway(classes).build().assertRaises("mixin-declaration");
        Shop.isis(classes).build().assertRaises();
    }

    @Test
    public void digitsStandOnTheClassOrOnTheMethod() {
        String digits = "@Digits(integer = 8, fraction = 2)";
        String classes = "@Entity class Book {} @Property %s class Book_price { public Book_price(Book book) {} "
                + digits + " public BigDecimal prop() {...} }";
        Shop.causeway(classes.formatted("")).build().assertRaises();
        Shop.causeway(classes.formatted(digits)).build().assertRaises("mixin-declaration");
    }

    @Test
    public void theAnnotationStandsOnceEvenOnAnotherMethodThanTheMainOne() {
        String classes =
                "@Entity class Book {} @Collection class Book_all { public Book_all(Book book) {} @Collection public Set<Book> prop() {...} }";
        assertThat(Models.raised(Shop.causeway(classes)))
                .anyMatch(each -> each.contains("on both its class and its method"));
    }

    @Test
    public void aContributingServiceIsRefusedAsAValueButNotIfItIsExcluded() {
        String service =
                "@DomainService(nature = NatureOfService.VIEW_CONTRIBUTIONS_ONLY) %s class Books {} @Entity class Book {}";
        Shop.isis(service.formatted("@Value")).build().assertRaises("mixin-declaration");
        Shop.isis(service.formatted("@Programmatic")).build().assertRaises();
    }
}
