package conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The variants of each file of a small domain. Each variant of a class leans on the next package in another way. */
final class Variants {
    private static final int PACKAGES = 6;
    private static final String VIEW = "@DomainObject(nature = Nature.VIEW_MODEL) public class A ";
    private static final List<String> CLASSES = List.of(
            VIEW + "{ @Property public String getName() { return null; } @Action public void close() {} }",
            VIEW + "{ @Property public NEXT.A getNext() { return null; } public boolean hideName() { return true; } }",
            VIEW + "extends NEXT.Base { public boolean hideSize() { return false; } }",
            "@Programmatic public class A {}",
            VIEW + "{ @Action public void tag(java.util.List<NEXT.A> all) {} }",
            "@DomainService public class A { @Action public void close() {} }",
            // Only some of the releases that fit refuse this one.
            VIEW + "{ @Property public java.util.List<A> getName() { return null; } }");

    private static final String APP = "import org.springframework.context.annotation.*; @Configuration ";
    private static final String ALL =
            "@ComponentScan({\"p0\", \"p1\", \"p2\", \"p3\", \"p4\", \"p5\"}) public class App ";
    private static final List<String> APPS = List.of(
            APP + ALL + "{ @Bean String clock() { return null; } }",
            APP + ALL + "{ @Bean(\"clock\") String time() { return null; } }",
            APP + "@ComponentScan({\"p0\", \"p1\", \"p3\"}) public class App {}");

    /** The contents that each path may have. */
    final SortedMap<String, List<byte[]>> byPath = new TreeMap<>();

    private final Peer peer;

    Variants(Peer peer) {
        this.peer = peer;
        boolean isis = peer == Peer.ISIS;
        IntStream.range(0, CLASSES.size()).forEach(this::addClasses);
        APPS.forEach(body -> Io.entries(peer.compile(List.of(source(0, "App", body)), Io.scratch()), "")
                .forEach(this::add));
        addLayouts(isis ? "http://isis.apache.org/applib/layout" : "https://causeway.apache.org/applib/layout");
        // The release is assumed, and this one class says which releases fit. The first variant fits the most.
        addTell(peer, VIEW + "{}");
        if (isis) {
            addTell(
                    Peer.ISIS_M6,
                    "@DomainObject(objectType = \"p0.Tell\") public class A { @MemberSupport public String title() { return null; } }");
        } else {
            addTell(peer, VIEW + "{ @PropertyLayout(navigableSubtree = \"1\") public A getNext() { return null; } }");
            addTell(Peer.CAUSEWAY_2, "@DomainService(nature = NatureOfService.REST) public class A {}");
        }
    }

    private void addClasses(int variant) {
        List<Path> sources = new ArrayList<>();
        for (int i = 0; i < PACKAGES; i++) {
            String next = "p" + ((i + 1) % PACKAGES);
            sources.add(source(i, "A", CLASSES.get(variant).replace("NEXT", next)));
            sources.add(source(
                    i,
                    "Base",
                    "public class Base { @Property public int get" + (variant % 2 == 0 ? "Size" : "Mass")
                            + "() { return 0; } }"));
            sources.add(source(
                    i,
                    "A_mix",
                    "@Action public class A_mix { public A_mix(" + (variant < 4 ? "" : next + ".")
                            + "A target) {} public void act() {} }"));
        }
        Io.entries(peer.compile(sources, Io.scratch()), "").forEach(this::add);
    }

    private void addTell(Peer release, String body) {
        Io.entries(release.compile(List.of(source(0, "Tell", body.replaceAll("\\bA\\b", "Tell"))), Io.scratch()), "")
                .forEach(this::add);
    }

    private Path source(int number, String name, String body) {
        return Io.write(
                Io.scratch().resolve(name + ".java"),
                "package p" + number + "; import org.apache." + peer.family() + ".applib.annotation.*; "
                        // Spring refuses two beans of one name, and every package has the same classes.
                        + body.replaceFirst(
                                "public class (A|A_mix) ",
                                "@org.springframework.stereotype.Component(\"p" + number + ".$1\") $0"));
    }

    private void addLayouts(String namespace) {
        for (int i = 0; i < PACKAGES; i++) {
            String path = "p" + i + "/A.layout.xml";
            for (String property : List.of("name", "next", "size")) {
                add(path, """
                        <bs:grid xmlns:bs="%s/grid/bootstrap3" xmlns:c="%<s/component"><bs:row>
                        <bs:col span="12" unreferencedActions="true" unreferencedCollections="true"><c:action id="mix"/>
                        <c:fieldSet id="main" name="Around %s" unreferencedProperties="true">
                        <c:property id="%<s" multiLine="4"><c:named>Laid out</c:named></c:property>
                        </c:fieldSet></bs:col></bs:row></bs:grid>""".formatted(namespace, property).getBytes(UTF_8));
            }
            add(path, "<grid/>".getBytes(UTF_8));
            add("menubars.layout.xml", """
                    <mb:menuBars xmlns:mb="%s/menubars/bootstrap3"><mb:primary><mb:menu unreferencedActions="true">
                    <mb:named>Menu %d</mb:named><mb:section><mb:serviceAction objectType="p%<d.A" id="close"/></mb:section>
                    </mb:menu></mb:primary></mb:menuBars>""".formatted(namespace, i).getBytes(UTF_8));
        }
    }

    private void add(String path, byte[] content) {
        byPath.computeIfAbsent(path, first -> new ArrayList<>()).add(content);
    }

    /**
     * Returns a domain bundle with enough classes for a build to use several threads. It fits every release, since the
     * order of installation decides between bundles that cannot be read together.
     */
    byte[] ballast() {
        String classes = IntStream.range(0, 100)
                .mapToObj(
                        "@DomainObject(nature = Nature.VIEW_MODEL) public static class T%d { @Property public String getCode() { return null; } }"
                                ::formatted)
                .collect(Collectors.joining());
        return Io.jar(
                Io.entries(
                        peer.compile(List.of(source(PACKAGES, "D", "public class D {" + classes + "}")), Io.scratch()),
                        ""),
                "Bundle-ManifestVersion: 2",
                "Bundle-SymbolicName: ballast",
                "Metamodel-Domain: *");
    }

    byte[] any(String path, Random random) {
        List<byte[]> contents = byPath.get(path);
        return contents.get(random.nextInt(contents.size()));
    }
}
