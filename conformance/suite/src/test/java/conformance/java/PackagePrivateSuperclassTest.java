package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** A public method is a member although javac reaches it through a bridge. */
public class PackagePrivateSuperclassTest {
    @Test
    public void theMethodKeepsItsGenericType() {
        Revision model = Domains.isis("""
static class Base { public List<String> getTags() { return null; } }
@Entity public static class A extends Base {}""");

        assertThat(Domains.members(model, "A")).containsExactly("tags: String*");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
