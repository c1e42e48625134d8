package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Peer;
import conformance.Processes.Outcome;
import java.nio.file.Path;
import org.junit.Test;

public class UpgradeTest {
    private static final Path CLASSES = conformance.Domains.compile(Peer.CAUSEWAY, """
                @DomainObject(introspection = Introspection.ANNOTATION_REQUIRED)
                public static class Book { public int getAge() { return 0; } @Property public int getSize() { return 0; } }""");

    @Test
    public void theMembersThatGoAreListed() {
        Outcome outcome = Cli.run("upgrade", "--to", "causeway-4.0.0-M2", CLASSES);

        assertThat(outcome.out())
                .contains("from Causeway 3.4", "Book#age", "as causeway-4.0.0-M2 it is valid")
                .doesNotContain("size");
        assertThat(outcome.exitCode()).isEqualTo(1);
    }

    @Test
    public void anUpgradeThatChangesNothingSucceeds() {
        assertThat(Cli.run("upgrade", "--to", "causeway-3.6", CLASSES)
                        .requireSuccess()
                        .out())
                .hasLineCount(2);
    }

    @Test
    public void objectTypesAndNewErrorsAreListed() {
        Path classes = conformance.Domains.compile(Peer.ISIS_M6, """
                @DomainObject(nature = Nature.VIEW_MODEL, objectType = "sales.Order")
                public static class Order { @Title private String name; @MemberSupport public String title() { return null; } }""");

        assertThat(Cli.run("upgrade", "--to", "isis-2.0.0-M9", classes).out())
                .contains("sales.Order", "shop.D.Order", "title-conflict", "it is invalid");
    }

    @Test
    public void anEarlierReleaseOrAnotherFamilyIsRefused() {
        Cli.assertRefused(Cli.run("upgrade", "--to", "causeway-3.1", CLASSES), "later release");
        Cli.assertRefused(Cli.run("upgrade", "--to", "isis-2.0.0-M9", CLASSES), "later release");
    }
}
