package metamodel.facets.causeway;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class IncludedMethodsTest {

    @Test
    public void anAnnotatedMethodThatNothingTakesIsAnOrphan() {
        TestModel model = Shop.causeway(
                        "@DomainObject class Book { @MemberSupport private void helper() {} public boolean hideNothing() {...} public void created(int x) {} }")
                .build();

        assertThat(model.facet("Book", UnclaimedMethodsFacet.class)
                        .orElseThrow()
                        .methods())
                .extracting(orphan -> orphan.method().getName())
                .containsExactlyInAnyOrder("helper", "hideNothing");
    }
}
