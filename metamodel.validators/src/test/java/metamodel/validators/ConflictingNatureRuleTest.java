package metamodel.validators;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ConflictingNatureRuleTest {

    @Test
    public void isisChecksStrictlyOnlyWhereItIsAskedTo() {
        TestDomain domain = Shop.isis("@ViewModel @DomainObject class Basket {}");

        domain.build().assertRaises();
        domain.setting("isis.applib.annotation.view-model.validation.semantic-checking.enable", "true")
                .build()
                .assertRaises("conflicting-nature");
    }

    @Test
    public void anInterfaceMayBeADomainObjectFromVersion4() {
        TestDomain domain = Shop.causeway(
                "@DomainObject interface Item {} @DomainObject class Basket { public Item getItem() {...} }");

        domain.build().assertRaises("conflicting-nature");
        domain.release("causeway-4.0.0-M2").build().assertRaises();
    }

    @Test
    public void version4RefusesAnInterfaceThatIsReachedTwice() {
        String classes =
                "@DomainObject interface Item {} interface Lent extends Item {} abstract class Base implements Item {} @DomainObject class Book extends Base %s {}";

        Shop.causeway(classes.formatted(""))
                .release("causeway-4.0.0-M2")
                .build()
                .assertRaises();
        Shop.causeway(classes.formatted("implements Lent"))
                .release("causeway-4.0.0-M2")
                .build()
                .assertRaises("conflicting-nature");
    }

    @Test
    public void isisCrashesOnAnActionOfAnExcludedSuperclass() {
        String classes = "@Programmatic abstract class Base { %s } @Entity class Book extends Base {}";
        Shop.isis(classes.formatted("public int getSize() {...}")).build().assertRaises();
        Shop.isis(classes.formatted("public void lend() {}")).build().assertRaises("conflicting-nature");
    }

    @Test
    public void aValueIsCheckedAsAViewModelButAClassWithAnInactiveProfileIsNot() {
        String classes = """
                @ViewModel %s class Page implements org.apache.isis.applib.ViewModel {
                    public String viewModelMemento() {...} public void viewModelInit(String memento) {} }
                @Action class Page_turn { public Page_turn(Page page) {} public void act() {} }""";
        Shop.isis(classes.formatted("@Value")).build().assertRaises("conflicting-nature");
        Shop.isis(classes.formatted("@org.springframework.context.annotation.Profile(\"on\")"))
                .build()
                .assertRaises();
    }
}
