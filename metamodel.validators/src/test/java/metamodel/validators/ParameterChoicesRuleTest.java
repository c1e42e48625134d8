package metamodel.validators;

import static metamodel.support.Models.excluding;

import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class ParameterChoicesRuleTest {

    @Test
    public void severalValuesNeedChoices() {
        Shop.both("@Entity class Book { public void tag(List<String> tags) {} }")
                .forEach(domain -> domain.build().assertRaises("parameter-choices"));
        Shop.both(
                        "@Entity class Book { public void tag(List<String> tags) {} public List<String> choices0Tag() {...} }")
                .forEach(domain -> domain.build().assertRaises());
    }

    @Test
    public void inCausewayADomainObjectDoesToo() {
        String classes = "@Entity class Book { public void swap(Book other) {} }";

        Shop.isis(classes).build().assertRaises();
        Shop.causeway(classes).build().assertRaises("parameter-choices");
    }

    @Test
    public void itAnswersToItsFormerNames() {
        TestDomain domain = Shop.isis("@Entity class Book { public void tag(List<String> tags) {} }");

        excluding(domain, "CollectionParameterRule").build().assertRaises();
        excluding(domain, "ActionChoicesForCollectionParameterFacetFactory")
                .build()
                .assertRaises();
    }

    @Test
    public void anExcludedElementTypeCrashesIsisEvenInABean() {
        String bean =
                "@Programmatic class Note {} @DomainObject(nature = Nature.BEAN) class Desk { public void file(List<%s> all) {} }";
        Shop.isis(bean.formatted("String")).build().assertRaises();
        Shop.isis(bean.formatted("Note")).build().assertRaises("parameter-choices");
    }

    @Test
    public void isisDerivesNoChoicesForAPrototypingAction() {
        String classes = "enum Kind { ONE } @Entity class Book { @Action(%s) public void sort(List<Kind> kinds) {} }";
        Shop.isis(classes.formatted("")).build().assertRaises();
        Shop.isis(classes.formatted("restrictTo = RestrictTo.PROTOTYPING"))
                .build()
                .assertRaises("parameter-choices");
    }

    @Test
    public void aScannedEntityWithProgrammaticIsAnElementTypeToIsis() {
        String classes =
                "@Programmatic %s class Note {} @Entity class Book { public void add(List<Note> notes) {} public List<Object> choices0Add() {...} }";
        Shop.isis(classes.formatted("@Entity")).build().assertRaises();
        Shop.isis(classes.formatted("")).build().assertRaises("parameter-choices");
    }
}
