package metamodel.validators;

import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class UnknownSortRuleTest {

    @Test
    public void anUnmappedDomainObjectIsAnErrorOnlyWhereActionsAreExplicit() {
        TestDomain domain =
                Shop.isis("@ViewModel class Basket {} @DomainObject class Book { @Action public void lend() {} }");

        domain.build().assertValid().assertRaises("unknown-sort");
        assertThat(raised(domain.setting("isis.applib.annotation.action.explicit", "true")))
                .singleElement()
                .asString()
                .startsWith("unknown-sort");
    }

    @Test
    public void theMessageNamesTheMemberThatPulledTheClassIn() {
        assertThat(Shop.causeway(
                                "@Entity class Book { public void load(Row row) {} } class Row { public void copy() {} }")
                        .build()
                        .deficiencies())
                .singleElement()
                .asString()
                .contains("shop.Book#load()[0] leads the framework to this class");
    }

    @Test
    public void isisDoesNotComeToTheBoundOfAParametersWildcard() {
        String classes =
                "class Note { @Action public void tear() {} } @Entity class Book { @Action public void add(List<%s> notes) {} public List<Object> choices0Add() {...} }";
        String explicit = "isis.applib.annotation.action.explicit";
        Shop.isis(classes.formatted("Note")).setting(explicit, "true").build().assertRaises("unknown-sort");
        Shop.isis(classes.formatted("? extends Note"))
                .setting(explicit, "true")
                .build()
                .assertRaises();
    }

    @Test
    public void aServiceThatIsisDoesNotLoadHasNoSort() {
        TestDomain domain = Shop.isis(
                        "@Entity class Book { public Books getShelf() {...} } @DomainService @org.springframework.context.annotation.Profile(\"on\") class Books { @Action public void sort() {} }")
                .setting("isis.applib.annotation.action.explicit", "true");
        domain.build().assertRaises("unknown-sort");
        domain.setting("spring.profiles.active", "on").build().assertRaises();
    }
}
