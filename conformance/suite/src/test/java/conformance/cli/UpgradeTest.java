package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Io;
import conformance.Javac;
import conformance.Peer;
import conformance.Processes;
import conformance.Processes.Outcome;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
                .contains("Not looked at\n  Whether the code still compiles", "--to-classpath")
                .endsWith("; no work found\n");
    }

    @Test
    public void objectTypesAndNewErrorsAreListed() {
        Path classes = conformance.Domains.compile(Peer.ISIS_M6, """
                @DomainObject(nature = Nature.VIEW_MODEL, objectType = "sales.Order")
                public static class Order { @Title private String name; @MemberSupport public String title() { return null; } }""");

        assertThat(Cli.run("upgrade", "--to", "isis-2.0.0-M9", classes).out())
                .containsSubsequence("Object types", "sales.Order -> shop.D.Order", "title-conflict", "it is invalid");
    }

    @Test
    public void theManualShowsAMoveFromIsisToCauseway() {
        Path project = Io.scratch();
        Path source = Io.write(
                project.resolve("src/main/java/shop/Order.java"), Manual.block("upgrade.md", "An example", "java"));
        Path classes = Javac.compile(
                List.of(source), project.resolve("target/classes"), Peer.ISIS_M9.classPath(), "-parameters");
        String settings = Manual.block("upgrade.md", "An example", "yaml");
        Io.write(project.resolve("src/main/resources/application.yml"), settings);
        Io.write(classes.resolve("application.yml"), settings);
        ProcessBuilder upgrade = Cli.command(
                "upgrade",
                "--to",
                "causeway-3.4",
                "--classpath",
                Io.join(Peer.ISIS_M9.classPath()),
                "--to-classpath",
                Io.join(Peer.CAUSEWAY.classPath()),
                "target/classes");
        Outcome outcome = Processes.run(upgrade.directory(project.toFile()), "");
        assertThat(outcome.out().replaceFirst("\\d+ rules", "N rules"))
                .isEqualTo(Manual.block("upgrade.md", "An example", "text").replaceFirst("\\d+ rules", "N rules"));
        assertThat(outcome.exitCode()).isEqualTo(1);
    }

    @Test
    public void aBootJarCrossesWithItsNestedLibrariesAndItsLayouts() {
        Map<String, byte[]> entries =
                new HashMap<>(Io.entries(conformance.Domains.compile(Peer.ISIS_M9, """
                        @DomainObject(nature = Nature.VIEW_MODEL) @javax.inject.Named("shop.Book")
                        public static class Book implements java.io.Serializable {
                            @Action public void scan(org.apache.isis.applib.value.Blob page) {} }"""), "BOOT-INF/classes/"));
        entries.put("BOOT-INF/classes/menubars.layout.xml", """
                <menuBars xmlns="http://isis.apache.org/applib/layout/menubars/bootstrap3">
                <primary><menu unreferencedActions="true"/></primary></menuBars>""".getBytes(StandardCharsets.UTF_8));
        Peer.ISIS_M9.classPath().stream()
                .filter(jar -> jar.getFileName().toString().matches("(isis-applib|jakarta.inject).*"))
                .forEach(jar -> entries.put("BOOT-INF/lib/" + jar.getFileName(), Io.bytes(jar)));
        Outcome outcome =
                Cli.run("upgrade", "--to", "causeway-2.0", Io.write(Io.scratch().resolve("shop.jar"), Io.jar(entries)));
        assertThat(outcome.out())
                .contains("found in isis-applib", "in 1 layout file", "it is valid: no deficiencies (")
                .endsWith("; 2 things to do\n");
    }

    @Test
    public void aDomainBundleIsNamedAsNotLookedAt() {
        Outcome outcome =
                Cli.run("upgrade", "--to", "isis-2.0.0-M4", "--bundle", Cli.LIBRARY, Domains.viewModel("Order", ""));
        assertThat(outcome.out()).contains("The code of the bundle examples.library");
    }

    @Test
    public void isisOneIsShownTheWay() {
        Path stub = Io.write(
                Io.scratch().resolve("Hidden.java"),
                "package org.apache.isis.applib.annotation; import java.lang.annotation.*;"
                        + " @Retention(RetentionPolicy.RUNTIME) public @interface Hidden {}");
        Path applib = Javac.compile(List.of(stub), Io.scratch(), List.of());
        Path source = Io.write(
                Io.scratch().resolve("Book.java"), "@org.apache.isis.applib.annotation.Hidden public class Book {}");
        Outcome outcome = Cli.run(
                "upgrade", "--to", "causeway-3.4", Javac.compile(List.of(source), Io.scratch(), List.of(applib)));
        assertThat(outcome.err()).contains("written for Isis 1", "move it to Isis 2.0.0-M3 by hand first");
        assertThat(outcome.exitCode()).isEqualTo(2);
    }

    @Test
    public void anEarlierReleaseIsRefused() {
        Cli.assertRefused(Cli.run("upgrade", "--to", "causeway-3.1", CLASSES), "later release");
        Cli.assertRefused(Cli.run("upgrade", "--to", "isis-2.0.0-M9", CLASSES), "later release");
    }
}
