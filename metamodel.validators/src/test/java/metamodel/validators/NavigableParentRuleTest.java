package metamodel.validators;

import static metamodel.support.Models.excluding;
import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import org.junit.Test;

public class NavigableParentRuleTest {
    private static final String VALUE =
            "@Entity class Book { @PropertyLayout(navigable = Navigable.PARENT) public String getName() {...} }";

    @Test
    public void twoParentsAreNamed() {
        assertThat(Shop.both("""
                @Entity class Book {
                    @PropertyLayout(navigable = Navigable.PARENT) public Book getShelf() {...}
                    @PropertyLayout(navigable = Navigable.PARENT) public Book getSeries() {...}
                }"""))
                .allSatisfy(domain -> assertThat(raised(domain))
                        .singleElement()
                        .asString()
                        .contains("navigable-parent", "getSeries(), getShelf()"));
    }

    @Test
    public void aValueIsNoParentInCauseway() {
        Shop.isis(VALUE).build().assertRaises();
        Shop.causeway(VALUE).build().assertRaises("navigable-parent");
    }

    @Test
    public void thatCheckIsExcludedAloneOrWithTheRule() {
        excluding(Shop.causeway(VALUE), "ParentTypeRule").build().assertRaises();
        excluding(Shop.causeway(VALUE), "NavigableParentRule").build().assertRaises();
    }

    @Test
    public void causewayCountsAFieldWithoutAGetterAsARival() {
        String parent = "@PropertyLayout(navigable = Navigable.PARENT) ";
        String classes = "@Entity class Shelf {} @Entity class Book { " + parent + "private Shelf former; " + parent
                + "public Shelf getShelf() {...} }";
        Shop.causeway(classes).build().assertRaises("navigable-parent");
    }
}
