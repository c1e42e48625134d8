package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** A mixin may inherit its main method and its supporting methods. */
public class InheritedMixinMethodTest {
    @Test
    public void bothAreFound() {
        Revision model = Domains.isis("""
@Entity public static class A {}
public abstract static class Base { public void act(String why) {} public boolean hideAct() { return false; } }
@Action public static class A_close extends Base { public A_close(A target) {} }""");

        assertThat(Domains.members(model, "A")).containsExactly("close(String): void");
        assertThat(Domains.support(Domains.type(model, "A").getAction("close").orElseThrow()))
                .containsExactly("hideAct");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
