package metamodel.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import metamodel.api.Revision;
import org.junit.Test;

public class DiffTest {
    private static final Revision OLD = order("shop.Order", """
            @Property(maxLength = 40) public String getCode() { return null; }
            @Property(maxLength = 40) public String getNote() { return null; }
            @Property(optionality = Optionality.OPTIONAL) public String getOwner() { return null; }
            public String getTotal() { return null; }
            public void cancel() {}
            public void ship(String by) {}
            """);

    private static Revision order(String objectType, String members) {
        return Domains.compile("@javax.jdo.annotations.PersistenceCapable @DomainObject(objectType = \"" + objectType
                + "\") public class Order {" + members + "}");
    }

    private static String diff(Revision earlier, Revision later) {
        return Views.changes(later.diff(earlier), earlier, later);
    }

    @Test
    public void onlyWhatBreaksDataOrClientsIsMarked() {
        String changes = diff(OLD, order("sales.Order", """
                @Property(maxLength = 20) public String getCode() { return null; }
                @Property(maxLength = 80) public String getNote() { return null; }
                public String getOwner() { return null; }
                public Long getTotal() { return null; }
                public String getRegion() { return null; }
                public void setRegion(String region) {}
                public void ship(String by, String reference) {}
                public void archive() {}
                public boolean hideNothing() { return true; }
                """));
        assertThat(changes).contains("Order#note", "Order#archive()", "new deficiency: orphaned-method");
        assertThat(Pattern.compile("(?m)^. shop\\.(\\S+): .*\n    BREAKING: (.*)")
                        .matcher(changes)
                        .results()
                        .map(found -> found.group(1) + ": " + found.group(2)))
                .as(changes)
                .containsExactlyInAnyOrder(
                        "Order: stored references and links use the old object type",
                        "Order#cancel(): a member is removed",
                        "Order#code: a constraint is tightened",
                        "Order#owner: a constraint is tightened",
                        "Order#region: stored objects have no value for this mandatory property",
                        "Order#ship(): its parameters have changed",
                        "Order#total: its type has changed");
    }

    @Test
    public void eachOfTwoOverloadedActionsIsComparedWithItself() {
        String actions = """
                public void ship(@Parameter(maxLength = %d) String by) {}
                public void ship(@Parameter(maxLength = %d) String by, int days) {}
                """;
        Revision old = order("shop.Order", actions.formatted(10, 40));
        for (Revision tighter : List.of(
                order("shop.Order", actions.formatted(5, 40)), order("shop.Order", actions.formatted(10, 20)))) {
            assertThat(diff(old, tighter)).containsOnlyOnce("BREAKING: a constraint is tightened");
        }
        for (Revision looser : List.of(
                order("shop.Order", actions.formatted(20, 40)), order("shop.Order", actions.formatted(10, 80)))) {
            assertThat(diff(old, looser)).contains("Order#ship()[0]").doesNotContain("BREAKING");
        }
    }
}
