package conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.MetaModelValidatorVisiting;

/**
 * Makes bundles for tests to install and replace: small extensions compiled from source, and a domain split by package.
 */
public final class Bundles {
    private static final String API =
            "Import-Package: metamodel.api.classfile, metamodel.api.facets, metamodel.api.spec, metamodel.api.spi";

    private Bundles() {}

    /** Returns a bundle with a factory that adds a description to every member whose id begins with the letter. */
    public static byte[] facets(char letter) {
        return component("facets." + letter, FacetFactory.class, """
                public void process(ProcessMethodContext context) {
                    if (context.getId().charAt(0) == '%c') { context.addFacet(new DescribedAsFacet("Begins with %<c")); } }""".formatted(letter));
    }

    /** Returns a bundle with a rule against the types whose names end in the digits. */
    public static byte[] rule(String digits) {
        return component("rule.r" + digits, MetaModelValidatorVisiting.Visitor.class, """
                public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
                    if (spec.getFullIdentifier().endsWith("%s")) { validator.onFailure(spec, spec.getIdentifier(), "unlucky"); }
                    return true; }""".formatted(digits));
    }

    private static byte[] component(String name, Class<?> service, String body) {
        Path source = Io.write(
                Io.scratch().resolve("Part.java"),
                "package " + name + "; import metamodel.api.facets.*; import metamodel.api.spec.*;"
                        + " import metamodel.api.spi.*; public class Part implements " + service.getCanonicalName()
                        + " { " + body + " }");
        Map<String, byte[]> entries = Io.entries(
                Javac.compile(
                        List.of(source), Io.scratch(), List.of(Engine.DISTRIBUTION.resolve("lib/metamodel.api.jar"))),
                "");
        entries.put("OSGI-INF/part.xml", """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s.Part">
                <implementation class="%<s.Part"/><service><provide interface="%s"/></service></scr:component>""".formatted(name, service.getName()).getBytes(UTF_8));
        return Io.jar(
                entries,
                "Bundle-ManifestVersion: 2",
                "Bundle-SymbolicName: " + name,
                "Service-Component: OSGI-INF/part.xml",
                API);
    }

    /**
     * Returns a domain bundle for each package of a generated domain. Each exports its own and may import the others.
     */
    public static List<byte[]> domain(Path classes) {
        List<String> modules = Stream.of(
                        Objects.requireNonNull(classes.resolve("gen").toFile().list()))
                .sorted()
                .toList();
        return modules.stream()
                .map(module -> Io.jar(
                        Io.entries(classes.resolve("gen/" + module), "gen/" + module + "/"),
                        "Bundle-ManifestVersion: 2",
                        "Bundle-SymbolicName: gen." + module,
                        "Metamodel-Domain: *",
                        "Export-Package: gen." + module,
                        "Import-Package: "
                                + modules.stream()
                                        .filter(other -> !other.equals(module))
                                        .map(other -> "gen." + other)
                                        .collect(Collectors.joining(","))))
                .toList();
    }
}
