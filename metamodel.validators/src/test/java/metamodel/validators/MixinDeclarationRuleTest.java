package metamodel.validators;

import static metamodel.support.Models.excluding;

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
}
