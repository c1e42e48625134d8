package metamodel.facets.causeway;

import static metamodel.support.Models.members;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.junit.Test;

public class CausewayMembersTest {

    @Test
    public void theComponentsOfARecordAreItsMembers() {
        assertThat(members(
                        Shop.causeway("@ViewModel record Line(String name, List<Line> parts) {}")
                                .build(),
                        "Line"))
                .containsExactlyInAnyOrder("name: String", "parts: Line*");
    }

    @Test
    public void aMixinIsTheKindOfMemberThatItDeclares() {
        TestModel model = Shop.causeway("""
                @ViewModel class Book {}
                @Property class Book_age { public Book_age(Book book) {} public int prop() {...} }
                @Action(semantics = SemanticsOf.SAFE) class Book_size { public Book_size(Book book) {} public int act() {...} }""").build();

        assertThat(members(model, "Book")).containsExactlyInAnyOrder("age: int", "size(): int");
    }

    @Test
    public void anInheritedSetterIsNoActionUnderEncapsulation() {
        TestModel model = Shop.causeway("""
                interface Item { @ActionLayout default void setUp(String text) {} }
                @DomainObject(introspection = Introspection.ENCAPSULATION_ENABLED) class Book implements Item {}""").build();
        assertThat(members(model, "Book")).isEmpty();
    }

    @Test
    public void anEncapsulatedApplicationNeedsTheComponentsAnnotated() {
        TestModel model = Shop.causeway("@ViewModel record Line(@Property String name, int size) {}")
                .setting("causeway.core.meta-model.introspector.policy", "encapsulation_enabled")
                .build();
        assertThat(members(model, "Line")).containsExactly("name: String");
    }

    @Test
    public void anOverrideMayExcludeAnInheritedAction() {
        TestModel model = Shop.causeway(
                        "abstract class Base { @Action public void lend() {} } @Entity class Book extends Base { @Programmatic public void lend() {} }")
                .build();

        assertThat(members(model, "Book")).isEmpty();
    }

    @Test
    public void fromVersion4ARecordMayHaveFurtherFluentGetters() {
        TestDomain domain = Shop.causeway("@ViewModel record Line(String name) { @Property public int size() {...} }");

        assertThat(members(domain.release("causeway-4.0.0-M2").build(), "Line"))
                .containsExactlyInAnyOrder("name: String", "size: int");
        assertThat(members(domain.build(), "Line")).doesNotContain("size: int");
    }
}
