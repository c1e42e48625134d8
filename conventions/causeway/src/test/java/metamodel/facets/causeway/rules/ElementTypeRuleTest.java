package metamodel.facets.causeway.rules;

import metamodel.support.Shop;
import org.junit.Test;

public class ElementTypeRuleTest {
    @Test
    public void anInactiveProfileMakesABeanOfAClassButNotOfAnEnum() {
        String classes =
                "@Entity class Book { public Kind getKind() {...} } @org.springframework.context.annotation.Profile(\"test\") %s Kind {}";
        Shop.causeway(classes.formatted("class")).build().assertRaises("element-type");
        Shop.causeway(classes.formatted("enum")).build().assertRaises();
    }

    @Test
    public void aServiceOrACollectionIsNoElementType() {
        Shop.causeway(
                        "@Named(\"shop.Books\") @DomainService class Books {} @Entity class Book { public Books getAll() {...} public List<List<Book>> getRows() {...} public Book getNext() {...} }")
                .build()
                .assertRaises("element-type", "element-type");
    }

    @Test
    public void aMixinMayNotLeadToAClassWhoseProfileIsOff() {
        String classes = """
                @Entity @org.springframework.context.annotation.Profile("test") class Book { @Action public void sell() {} }
                @Action class Book_lend { public Book_lend(Book book) {} public %s act() {...} }""";
        Shop.causeway(classes.formatted("int")).build().assertRaises();
        Shop.causeway(classes.formatted("Book")
                        .replace("@Action public void sell", "@ObjectLifecycle public void removing"))
                .build()
                .assertRaises();
        Shop.causeway(classes.formatted("Book")).build().assertRaises("element-type");
    }
}
