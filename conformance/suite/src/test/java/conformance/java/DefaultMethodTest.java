package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** A default method is a member, and the most specific one counts. */
public class DefaultMethodTest {
    @Test
    public void theRefiningInterfaceWins() {
        Revision model = Domains.isis("""
public interface Named { Object getName(); static void make() {} }
public interface Titled extends Named { default String getName() { return null; } default boolean hideName() { return false; } }
@Entity public static class A implements Named, Titled {}""");

        assertThat(Domains.members(model, "A")).containsExactly("name: String");
        assertThat(Domains.support(Domains.type(model, "A").getMember("name").orElseThrow()))
                .containsExactly("hideName");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
