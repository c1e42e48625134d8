package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** An override with a narrower return type replaces what it overrides. */
public class NarrowedReturnTypeTest {
    @Test
    public void theNarrowTypeCounts() {
        Revision model = Domains.isis("""
public static class Base { public Object getOwner() { return null; } }
@Entity public static class A extends Base { public String getOwner() { return null; } }""");

        assertThat(Domains.members(model, "A")).containsExactly("owner: String");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
