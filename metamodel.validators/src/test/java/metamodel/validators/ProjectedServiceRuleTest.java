package metamodel.validators;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Models;
import metamodel.support.Shop;
import org.junit.Test;

public class ProjectedServiceRuleTest {

    @Test
    public void aTitleEventTakesThePlaceOfTheProjection() {
        assertThat(
                        Models.raised(
                                Shop.isis(
                                        "@DomainService @DomainObjectLayout class Books { @Property(projecting = Projecting.PROJECTED) public String getName() {...} }")))
                .noneMatch(each -> each.contains("projected-service"));
    }

    @Test
    public void isisRefusesWhatCausewayMayStartWith() {
        String service =
                "@DomainService @Named(\"shop.Books\") class Books { @Property(projecting = Projecting.PROJECTED) public String getName() {...} }";
        assertThat(Models.raised(Shop.isis(service))).anyMatch(each -> each.startsWith("projected-service"));
        assertThat(Models.raised(Shop.causeway(service)))
                .anyMatch(each -> each.startsWith("warning: projected-service"));
    }
}
