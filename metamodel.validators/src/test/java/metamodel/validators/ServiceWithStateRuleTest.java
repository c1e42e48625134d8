package metamodel.validators;

import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import org.junit.Test;

public class ServiceWithStateRuleTest {
    private static final String SERVICE =
            "@Named(\"shop.Books\") @DomainService class Books { public int getCount() {...} }";

    @Test
    public void itIsAWarningSinceBothFrameworksStart() {
        assertThat(raised(Shop.isis(SERVICE))).singleElement().asString().startsWith("warning: service-with-state");
        assertThat(raised(Shop.causeway(SERVICE))).singleElement().asString().startsWith("warning: service-with-state");
    }
}
