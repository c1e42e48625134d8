package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Io;
import conformance.Processes.Outcome;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.Test;

public class DiffTest {
    private static final Path OLD = order("shop.Order", """
            @Property(maxLength = 40) public String getCode() { return null; }
            @Property(maxLength = 40) public String getNote() { return null; }
            @Property(optionality = Optionality.OPTIONAL) public String getOwner() { return null; }
            public String getTotal() { return null; }
            public void cancel() {}
            public void ship(String by) {}
            """);

    private static Path order(String objectType, String members) {
        return Domains.compile(Map.of(
                "Order",
                "@javax.jdo.annotations.PersistenceCapable @DomainObject(objectType = \"" + objectType
                        + "\") public class Order {" + members + "}"));
    }

    @Test
    public void equalBuildsInDifferentPlacesDoNotDiffer() {
        Path jar = Io.write(Io.scratch().resolve("shop.jar"), Io.jar(Io.entries(OLD, "")));
        assertThat(Cli.run("diff", OLD, jar).requireSuccess().out()).isEmpty();
    }

    @Test
    public void onlyWhatBreaksDataOrClientsIsMarked() {
        Outcome outcome = Cli.run("diff", OLD, order("sales.Order", """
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
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).contains("Order#note", "Order#archive()", "+ deficiency");
        assertThat(Pattern.compile("(?m)^. \\w+ shop\\.(\\S+): .*\n    BREAKING: (.*)")
                        .matcher(outcome.out())
                        .results()
                        .map(found -> found.group(1) + ": " + found.group(2)))
                .as(outcome.out())
                .containsExactlyInAnyOrder(
                        "Order: stored references and links use the old object type",
                        "Order#cancel(): a member is removed",
                        "Order#code: a constraint is tightened",
                        "Order#owner: a constraint is tightened",
                        "Order#region: stored objects have no value for this mandatory property",
                        "Order#ship(): a member is removed",
                        "Order#total: its type has changed");
    }

    @Test
    public void eachOfTwoOverloadedActionsIsComparedWithItself() {
        String actions = """
                public void ship(@Parameter(maxLength = %d) String by) {}
                public void ship(@Parameter(maxLength = %d) String by, int days) {}
                """;
        Path old = order("shop.Order", actions.formatted(10, 40));
        for (Path tighter : List.of(
                order("shop.Order", actions.formatted(5, 40)), order("shop.Order", actions.formatted(10, 20)))) {
            assertThat(Cli.run("diff", old, tighter).out()).containsOnlyOnce("BREAKING: a constraint is tightened");
        }
        for (Path looser : List.of(
                order("shop.Order", actions.formatted(20, 40)), order("shop.Order", actions.formatted(10, 80)))) {
            assertThat(Cli.run("diff", old, looser).out())
                    .contains("Order#ship()[0]")
                    .doesNotContain("BREAKING");
        }
    }

    @Test
    public void aBuildThatCannotBeReadIsTrouble() {
        Cli.assertRefused(Cli.run("diff", OLD, "missing.jar"), "missing.jar");
        Cli.assertRefused(Cli.run("diff", OLD, Io.scratch()), "could not check");
    }
}
