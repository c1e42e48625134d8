package metamodel.validators;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Models;
import metamodel.support.Shop;
import org.junit.Test;

public class UnknownAssociationRuleTest {

    @Test
    public void onlyACloseNameIsSuggested() {
        assertThat(
                        Models.raised(
                                Shop.causeway(
                                        "@Entity class Book { public List<String> getParts() {...} @Action(choicesFrom = \"prats\") public void drop() {...} @ActionLayout(associateWith = \"chapters\") public void add() {...} }")))
                .satisfiesExactlyInAnyOrder(
                        close -> assertThat(close)
                                .startsWith("warning: unknown-association")
                                .endsWith("did you mean 'parts'?"),
                        far -> assertThat(far).contains("'chapters'").doesNotContain("did you mean"));
    }
}
