package conformance.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import conformance.Engine;
import conformance.Io;
import conformance.Peer;
import conformance.Processes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.Verdict;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.Settings;
import metamodel.api.spi.Names;
import metamodel.export.ModelFormat;
import org.junit.After;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** The same domain gives the same model however it is packed. */
public class PackagingTest {
    private static final String BASE = "shop/D$Base.class";
    private static final Path CLASSES = Domains.compile(Peer.ISIS, """
            public static class Base { public String getCode() { return null; } }
            @Entity public static class Book extends Base { public boolean hideCode() { return false; } public boolean hideNothing() { return false; } }""");
    private static final String FACTS = facts(Domains.ENGINE.check(CLASSES));

    private static String facts(Revision revision) {
        assertThat(revision.getValidationResult().problems()).isEmpty();
        assertThat(revision.getValidationResult().notices()).isEmpty();
        return Engine.export(revision, ModelFormat.FACTS);
    }

    private static Path file(String name, byte[] content) {
        return Io.write(Io.scratch().resolve(name), content);
    }

    private static byte[] baseJar() {
        return Io.jar(Map.of(BASE, Io.bytes(CLASSES.resolve(BASE))));
    }

    /** Returns an application whose supertype is in a nested library. */
    private static byte[] application(String root) {
        Map<String, byte[]> entries = Io.entries(CLASSES, root + "classes/");
        entries.remove(root + "classes/" + BASE);
        entries.put(root + "lib/shop-base-1.0.jar", baseJar());
        entries.put("org/springframework/boot/loader/Launcher.class", new byte[] {1});
        return Io.jar(entries);
    }

    @After
    public void leaveNoBundle() throws BundleException {
        for (Bundle bundle : Domains.ENGINE.framework().context().getBundles()) {
            if (bundle.getSymbolicName().startsWith("shop")) {
                bundle.uninstall();
            }
        }
    }

    @Test
    public void aJarOfAnyNameOrALinkToOne() throws IOException {
        Path jar = file("My Shop.JAR", Io.jar(Io.entries(CLASSES, "")));

        assertThat(FACTS).contains("#code\thide\thideCode", "deficiency\torphaned-method");
        assertThat(facts(Domains.ENGINE.check(jar))).isEqualTo(FACTS);
        assertThat(facts(Domains.ENGINE.check(
                        Files.createSymbolicLink(Io.scratch().resolve("link"), CLASSES))))
                .isEqualTo(FACTS);
    }

    @Test
    public void aNameWithAccentsInAnyLocale() {
        Path jar = file("shop.jar", Io.jar(Io.entries(CLASSES, "")));
        ProcessBuilder command = new ProcessBuilder(
                "sh",
                "-c",
                "copy=$1.$(printf 'B\\303\\274cher').jar; cp \"$1\" \"$copy\" && bin/metamodel export \"$copy\"",
                "sh",
                jar.toString());
        command.environment().put("LC_ALL", "C");

        assertThat(Processes.run(command, "").requireSuccess().out()).isEqualTo(FACTS);
    }

    @Test
    public void aSpringBootJarWithOrWithoutALaunchScriptAndAWar() {
        ByteArrayOutputStream script = new ByteArrayOutputStream();
        script.writeBytes("#!/bin/sh\nexec java -jar \"$0\"\n".getBytes(UTF_8));
        script.writeBytes(application("BOOT-INF/"));

        for (Path input : List.of(
                file("a.jar", application("BOOT-INF/")),
                file("b.jar", script.toByteArray()),
                file("c.war", application("WEB-INF/")))) {
            assertThat(facts(Domains.ENGINE.check(input))).isEqualTo(FACTS);
        }
    }

    @Test
    public void aNestedLibraryIsDomainWhenAPatternSaysSo() {
        Path boot = file("a.jar", Io.jar(Map.of("BOOT-INF/lib/shop-1.0.jar", Io.jar(Io.entries(CLASSES, "")))));

        assertThat(facts(Domains.ENGINE.check(
                        new PlainDomain(List.of(boot), List.of(), List.of("shop-*.jar")), Settings.EMPTY)))
                .isEqualTo(FACTS);
        assertThat(Domains.ENGINE
                        .check(new PlainDomain(List.of(boot), List.of(), List.of("other-*")), Settings.EMPTY)
                        .getValidationResult()
                        .problems())
                .contains("no nested library matches 'other-*'");
    }

    @Test
    public void aMultiReleaseJarGivesTheClassesOfTheRunningJava() {
        Map<String, byte[]> entries = Io.entries(Domains.compile(Peer.ISIS, "@Entity public static class Book {}"), "");
        entries.putAll(Io.entries(CLASSES, "META-INF/versions/11/"));
        entries.put("META-INF/versions/99/shop/D$Book.class", new byte[] {1});

        assertThat(facts(Domains.ENGINE.check(file("a.jar", Io.jar(entries, "Multi-Release: true")))))
                .isEqualTo(FACTS);
    }

    @Test
    public void aBundleWithAClassPathAsABundleOrAsAFile() {
        Map<String, byte[]> entries = Io.entries(CLASSES, "classes/");
        entries.remove("classes/" + BASE);
        entries.put("lib/base.jar", baseJar());
        byte[] bundle = Io.jar(
                entries,
                "Bundle-ManifestVersion: 2",
                "Bundle-SymbolicName: shop",
                "Metamodel-Domain: *",
                "Bundle-ClassPath: .,classes,lib/base.jar");

        assertThat(facts(Domains.ENGINE.check(file("a.jar", bundle)))).isEqualTo(FACTS);
        Domains.ENGINE.clear();
        Domains.ENGINE.start(bundle);
        assertThat(facts(Domains.ENGINE.revision())).isEqualTo(FACTS);
    }

    @Test
    public void aBundleWithAFragment() {
        Map<String, byte[]> entries = Io.entries(CLASSES, "");
        Map<String, byte[]> ofFragment = Map.of("shop/D$Book.class", entries.remove("shop/D$Book.class"));
        Domains.ENGINE.clear();
        Domains.ENGINE.start(Io.jar(
                ofFragment, "Bundle-ManifestVersion: 2", "Bundle-SymbolicName: shop.more", "Fragment-Host: shop"));
        Domains.ENGINE.start(
                Io.jar(entries, "Bundle-ManifestVersion: 2", "Bundle-SymbolicName: shop", "Metamodel-Domain: shop"));

        assertThat(facts(Domains.ENGINE.revision())).isEqualTo(FACTS);
    }

    @Test
    public void ofTwoClassesWithOneNameTheFirstWinsAndIsReported() {
        Revision revision =
                Domains.ENGINE.check(CLASSES, Domains.compile(Peer.ISIS, "@Entity public static class Book {}"));

        assertThat(Engine.export(revision, ModelFormat.FACTS)).isEqualTo(FACTS);
        assertThat(revision.getValidationResult().notices())
                .singleElement()
                .asString()
                .contains("shop.D", CLASSES.toString(), "the first is used");
    }

    @Test
    public void twoVersionsOfADomainAreBothModelledAndFoundByClass() throws ClassNotFoundException {
        Domains.ENGINE.clear();
        Map<String, Bundle> byProperty = new TreeMap<>();
        for (String property : List.of("Old", "New")) {
            Path classes = Domains.compile(
                    Peer.ISIS, "public static class Book { public int get" + property + "() { return 7; } }");
            byProperty.put(
                    Names.decapitalize(property),
                    Domains.ENGINE.start(Io.jar(
                            Io.entries(classes, ""),
                            "Bundle-ManifestVersion: 2",
                            "Bundle-SymbolicName: shop",
                            "Bundle-Version: " + (byProperty.size() + 1),
                            "Metamodel-Domain: shop;unannotated=true")));
        }
        Revision revision = Domains.ENGINE.revision();

        assertThat(revision.getValidationResult().verdict()).isEqualTo(Verdict.VALID);
        for (Map.Entry<String, Bundle> each : byProperty.entrySet()) {
            assertThat(revision.getSpecification(each.getValue().loadClass("shop.D$Book"))
                            .orElseThrow()
                            .streamMembers())
                    .extracting(ObjectMember::getId)
                    .containsExactly(each.getKey());
        }
    }

    @Test
    public void sourcesAndUnbuiltProjectsAreToldWhatToPass() {
        Path source = Domains.source(Peer.ISIS, "");

        for (Path input : List.of(
                source,
                source.getParent(),
                Io.write(Io.scratch().resolve("pom.xml"), "<project/>").getParent(),
                Path.of("pom.xml"))) {
            assertThat(Domains.ENGINE.check(input).getValidationResult().problems())
                    .singleElement()
                    .asString()
                    .contains(input.toString(), "target/classes");
        }
    }
}
