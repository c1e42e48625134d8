package conformance.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import conformance.Io;
import conformance.Javac;
import conformance.Peer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.Settings;
import org.junit.Test;

/** All modules and configuration of an application are checked, and the verdict reports what could not be found. */
public class ApplicationsTest {
    private static final String STRICT = "causeway.core.meta-model.validator.explicit-logical-type-names=";
    private static final Path SIGN = Domains.compile(Peer.CAUSEWAY, "@DomainObject public static class Sign {}");

    private static Path compile(String name, String source, Path... classPath) {
        Path file = Io.write(
                Io.scratch().resolve(name + ".java"),
                "package app; import org.apache.causeway.applib.annotation.*; " + source);
        return Javac.compile(
                List.of(file),
                Io.scratch(),
                Stream.concat(Stream.of(classPath), Peer.CAUSEWAY.classPath().stream())
                        .toList());
    }

    private static List<String> rules(Revision revision) {
        assertThat(revision.getValidationResult().problems()).isEmpty();
        return revision.getValidationResult().deficiencies().stream()
                .map(each -> (each.isError() ? "" : "warning: ") + each.ruleId())
                .toList();
    }

    private static Revision withClassPath(Path input, Path... classPath) {
        return Domains.ENGINE.check(new PlainDomain(List.of(input), List.of(classPath), List.of()), Settings.EMPTY);
    }

    private static void copy(Path classes, Path to) {
        Io.entries(classes, "").forEach((path, bytes) -> Io.write(to.resolve(path), bytes));
    }

    private static Path bootJar(Map<String, byte[]> own, Map<String, byte[]> ofModule) {
        Map<String, byte[]> module = Io.entries(SIGN, "");
        module.putAll(ofModule);
        Map<String, byte[]> entries = Io.entries(
                compile("Start", "@DomainObject @jakarta.inject.Named(\"app.Start\") public class Start {}"),
                "BOOT-INF/classes/");
        entries.put("BOOT-INF/classes/config/application.properties", (STRICT + "true").getBytes(UTF_8));
        entries.put("BOOT-INF/lib/signs.jar", Io.jar(module));
        entries.putAll(own);
        return Io.write(Io.scratch().resolve("app.jar"), Io.jar(entries));
    }

    @Test
    public void aBootJarHasItsModulesByItsLayersOrItsGroup() {
        Map<String, byte[]> layers = Map.of(
                "BOOT-INF/layers.idx",
                "- \"dependencies\":\n- \"application\":\n  - \"BOOT-INF/classes/\"\n  - \"BOOT-INF/lib/signs.jar\"\n"
                        .getBytes(UTF_8));
        Map<String, byte[]> ofShop = Map.of("META-INF/maven/shop/any/pom.properties", new byte[0]);

        assertThat(rules(Domains.ENGINE.check(bootJar(layers, Map.of())))).containsExactly("implicit-object-type");
        assertThat(rules(Domains.ENGINE.check(bootJar(ofShop, ofShop)))).containsExactly("implicit-object-type");
        assertThat(rules(Domains.ENGINE.check(
                        bootJar(ofShop, Map.of("META-INF/maven/other/any/pom.properties", new byte[0])))))
                .isEmpty();
    }

    @Test
    public void configurationOnTheClassPathCounts() {
        Path library = Io.write(
                Io.scratch().resolve("settings.jar"),
                Io.jar(Map.of("application.properties", (STRICT + "true").getBytes(UTF_8))));
        Revision revision = withClassPath(SIGN, library);

        assertThat(rules(revision)).containsExactly("implicit-object-type");
        assertThat(revision.getConfigurationFiles()).containsExactly(library + "!/application.properties");
    }

    @Test
    public void aMavenProjectHasTheSettingsOfTheModuleThatBoots() {
        Path root = Io.write(Io.scratch().resolve("pom.xml"), "<project/>").getParent();
        copy(SIGN, root.resolve("domain/target/classes"));
        Io.write(root.resolve("domain/target/classes/application.properties"), STRICT + "false");
        copy(
                compile("App", "@org.springframework.boot.autoconfigure.SpringBootApplication public class App {}"),
                root.resolve("webapp/target/classes"));
        Io.write(root.resolve("webapp/target/classes/application.properties"), STRICT + "true");
        Io.write(root.resolve("empty/target/classes/banner.txt"), "");
        Io.write(root.resolve("late/src/main/java/Late.java"), "");
        Revision revision = Domains.ENGINE.check(root);

        assertThat(rules(revision)).containsExactly("implicit-object-type");
        assertThat(revision.getValidationResult().notices())
                .singleElement()
                .asString()
                .contains("late", "not built");
    }

    @Test
    public void aGradleProjectHasItsResourcesApart() {
        Path root = Io.write(Io.scratch().resolve("settings.gradle"), "").getParent();
        copy(SIGN, root.resolve("domain/build/classes/java/main"));
        Io.write(root.resolve("domain/build/resources/main/shop/D$Sign.layout.xml"), "<grid>");
        Io.write(root.resolve("web/build/resources/main/application.properties"), STRICT + "true");

        assertThat(rules(Domains.ENGINE.check(root)))
                .containsExactlyInAnyOrder("implicit-object-type", "warning: malformed-layout");
    }

    @Test
    public void aMixinForATypeOnTheClassPathIsCheckedAsItsMemberAndTheTypeIsNot() {
        Path target = compile(
                "Crate",
                "@DomainObject public class Crate { @Action public void open() {} public boolean hideNothing() { return true; } }");
        Path mixin = compile(
                "Crate_open",
                "@Action public class Crate_open { public Crate_open(Crate crate) {} public void act(Crate other) {} }",
                target);

        assertThat(rules(withClassPath(mixin, target)))
                .containsExactlyInAnyOrder("member-id-clash", "parameter-choices");
    }

    @Test
    public void whatIsNoArchiveIsPassedOverOnTheClassPathButADamagedJarIsNot() {
        assertThat(rules(withClassPath(
                        SIGN,
                        Io.write(Io.scratch().resolve("deps.pom"), "<project/>"),
                        Io.write(Io.scratch().resolve("notes"), "text"))))
                .isEmpty();
        assertThat(withClassPath(SIGN, Io.write(Io.scratch().resolve("torn.jar"), "PK"))
                        .getValidationResult()
                        .problems())
                .isNotEmpty()
                .allMatch(problem -> problem.contains("torn.jar"));
    }

    @Test
    public void whatRestsOnAnUnseenInterfaceIsAWarningAtMost() {
        Path unseen = compile(
                "Sorting",
                "public interface Sorting { @Programmatic void sort(); @Programmatic void sort(java.util.List<String> all); }");
        Path classes = compile(
                "Sorter",
                "@DomainObject public class Sorter implements Sorting { public void sort() {} public void sort(java.util.List<String> all) {} }",
                unseen);

        assertThat(rules(Domains.ENGINE.check(classes))).containsExactly("warning: action-overload");
        assertThat(rules(withClassPath(classes, unseen))).isEmpty();
    }

    @Test
    public void oneNoticeNamesTheTypesOfMembersThatCannotBeFound() {
        Path unseen = compile(
                "T",
                IntStream.range(10, 50).mapToObj(i -> "class T" + i + " {}").collect(Collectors.joining()));
        Path classes = compile(
                "Shed",
                "@DomainObject public class Shed { public org.apache.causeway.applib.value.Markup getText() { return null; } "
                        + IntStream.range(10, 50)
                                .mapToObj(i -> "public T" + i + " getT" + i + "() { return null; }")
                                .collect(Collectors.joining())
                        + "}",
                unseen);

        assertThat(Domains.ENGINE.check(classes).getValidationResult().notices())
                .singleElement()
                .asString()
                .contains("app.T10", "and 35 more", "app.Shed", "--classpath");
    }

    @Test
    public void anInterfaceOfTheFrameworkNeedsNoClassPath() {
        Path applib = Javac.compile(
                List.of(
                        Io.write(
                                Io.scratch().resolve("CalendarEventable.java"),
                                "package org.apache.causeway.extensions.fullcalendar.applib; public interface CalendarEventable {}")),
                Io.scratch(),
                List.of());
        Revision revision = Domains.ENGINE.check(compile("Visit", """
                @DomainObject public class Visit implements org.apache.causeway.extensions.fullcalendar.applib.CalendarEventable {
                    public String getCalendarName() { return null; }
                    public Object toCalendarEvent() { return null; }
                }""", applib));

        assertThat(revision.getValidationResult().notices()).isEmpty();
        assertThat(revision.getSpecification("app.Visit").orElseThrow().streamMembers())
                .extracting(ObjectMember::getId)
                .containsExactly("calendarName");
    }

    @Test
    public void theTypesOfANewerJavaChangeNoVerdict() {
        Path sources = Io.scratch();
        Io.write(
                sources.resolve("java/util/SequencedSet.java"),
                "package java.util; public interface SequencedSet<E> extends Set<E> {}");
        Io.write(sources.resolve("java/util/Unheard.java"), "package java.util; public interface Unheard {}");
        Path newer = Javac.compile(
                Io.files(sources, ".java"), Io.scratch(), List.of(), "--patch-module", "java.base=" + sources);
        Revision revision =
                Domains.ENGINE.check(Domains.compile(Peer.CAUSEWAY, """
                @DomainObject public static class A {
                    @org.apache.causeway.applib.annotation.Collection public SequencedSet<A> getAll() { return null; }
                    @org.apache.causeway.applib.annotation.Collection public Unheard getOther() { return null; }
                }""", "--patch-module", "java.base=" + newer));

        assertThat(Domains.members(revision, "A")).contains("all: A*");
        assertThat(rules(revision)).isEmpty();
        assertThat(revision.getValidationResult().notices())
                .singleElement()
                .asString()
                .contains("java.util.Unheard", "newer");
    }
}
