package metamodel.facets.persistence;

import static metamodel.support.Models.raised;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import metamodel.support.Shop;
import org.junit.Test;

public class JdoQueryRuleTest {
    private static List<String> raisedBy(String query) {
        return raised(Shop.isis("@Entity class Item {} class Note {} @Entity @Query(name = \"q\", value = \"" + query
                + "\") class Book extends Item {}"));
    }

    @Test
    public void aQuerySelectsFromItsClassOrASupertype() {
        assertThat(raisedBy("SELECT FROM shop.Item WHERE x")).isEmpty();
        assertThat(raisedBy("SELECT FROM shop.Note"))
                .singleElement()
                .asString()
                .startsWith("jdoql")
                .contains("selects from shop.Note");
    }

    @Test
    public void aVariableIsPersistentAndAnUnseenOneIsAWarning() {
        assertThat(raisedBy("SELECT FROM shop.Book VARIABLES shop.Note n"))
                .singleElement()
                .asString()
                .startsWith("jdoql")
                .contains("not persistent");
        assertThat(raisedBy("SELECT FROM shop.Book VARIABLES shop.Gone n"))
                .singleElement()
                .asString()
                .startsWith("warning");
    }

    @Test
    public void isisDoesNotCheckTheQueriesOfAService() {
        String classes =
                "@PersistenceCapable %s @Query(name = \"q\", value = \"SELECT FROM java.lang.String\") class Books {}";
        assertThat(raised(Shop.isis(classes.formatted("@DomainObject")))).hasSize(1);
        assertThat(raised(Shop.isis(classes.formatted("@DomainService")))).isEmpty();
    }
}
