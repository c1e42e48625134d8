package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** Nested classes have the names of their source, and an inner class can be a mixin. */
public class NestedClassTest {
    @Test
    public void anInnerMixinAppliesToItsEnclosingClass() {
        Revision model = Domains.isis("""
@Entity public static class OrderLine { @Action public class cancel { public void act() {} } Runnable anonymous = new Runnable() { public void run() {} }; }""");

        assertThat(Domains.members(model, "OrderLine")).containsExactly("cancel(): void");
        assertThat(Domains.type(model, "OrderLine").getSingularName()).isEqualTo("Order Line");
        assertThat(Domains.type(model, "OrderLine").getObjectType()).isEqualTo("shop.D.OrderLine");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
