package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** A mixin on Object reaches every domain object, and nothing else. */
public class MixinOnObjectTest {
    @Test
    public void servicesAreLeftAlone() {
        Revision model = Domains.isis("""
@Entity public static class A {}
@DomainService(objectType = "shop.S") public static class S {}
@Action public static class Object_inspect { public Object_inspect(Object any) {} public void act() {} }""");

        assertThat(Domains.members(model, "A")).containsExactly("inspect(): void");
        assertThat(Domains.members(model, "S")).isEmpty();
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
