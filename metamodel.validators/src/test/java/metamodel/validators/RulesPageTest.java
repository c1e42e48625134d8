package metamodel.validators;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Extension;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

/** Checks that {@code docs/rules.md} has an example for every rule, and that each example triggers its rule. */
public class RulesPageTest {
    private static final Pattern ROW =
            Pattern.compile("(?m)^\\| `([a-z-]+)` \\| `([^`]+)`(?: with `([^=]+)=([^`]+)`)? \\|");

    private final String page = Files.readString(Path.of("../docs/rules.md"));

    public RulesPageTest() throws IOException {}

    private void assertFire(String heading, Function<String, TestDomain> family, UnaryOperator<String> spelling) {
        String section = page.substring(page.indexOf("## " + heading)).split("\n## ", 2)[0];
        assertThat(ROW.matcher(section).results()).isNotEmpty().allSatisfy(row -> {
            TestDomain domain = family.apply(row.group(2).replace("{…}", "{...}"));
            assertThat((row.group(3) == null ? domain : domain.setting(spelling.apply(row.group(3)), row.group(4)))
                            .revision()
                            .getValidationResult()
                            .deficiencies())
                    .as(row.group(2))
                    .extracting(Deficiency::ruleId)
                    .contains(row.group(1));
        });
    }

    @Test
    public void theExamplesFailInIsis() {
        assertFire("Isis and Causeway", Shop::isis, UnaryOperator.identity());
        assertFire("Isis alone", Shop::isis, UnaryOperator.identity());
    }

    @Test
    public void theExamplesFailInCauseway() {
        assertFire(
                "Isis and Causeway",
                Shop::causeway,
                key -> key.replace("isis.", "causeway.").replace("object-type", "logical-type-names"));
        assertFire("Causeway alone", Shop::causeway, UnaryOperator.identity());
    }

    @Test
    public void everyRuleHasAnExample() {
        List<String> rules = Shop.both("@Entity class A {}").stream()
                .flatMap(domain -> domain.revision().getProgrammingModel().getValidators().stream())
                .filter(rule -> rule.bundle().startsWith("metamodel."))
                .map(Extension::ruleId)
                .toList();

        assertThat(rules)
                .isNotEmpty()
                .isSubsetOf(Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
                        .matcher(page)
                        .results()
                        .map(row -> row.group(1))
                        .toList());
    }
}
