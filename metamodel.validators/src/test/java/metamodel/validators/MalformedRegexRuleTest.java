package metamodel.validators;

import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import org.junit.Test;

public class MalformedRegexRuleTest {

    @Test
    public void theMessageSaysWhatIsWrong() {
        assertThat(Shop.both("@Entity class Book { @Property(regexPattern = \"[a\") public String getCode() {...} }"))
                .allSatisfy(domain -> assertThat(raised(domain))
                        .singleElement()
                        .asString()
                        .contains("malformed-regex", "Unclosed character class"));
    }
}
