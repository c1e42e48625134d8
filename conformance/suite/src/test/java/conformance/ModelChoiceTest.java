package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.Verdict;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Settings;
import org.junit.Test;

/** The annotations choose the programming model, and a domain that none can read never passes. */
public class ModelChoiceTest {
    private static final Path ISIS = Domains.compile(Peer.ISIS, "@Entity public static class A {}");
    private static final Path CAUSEWAY = causewayInAnotherPackage();

    private static Path causewayInAnotherPackage() {
        Path source = Io.write(
                Io.scratch().resolve("B.java"),
                "package other; @org.apache.causeway.applib.annotation.DomainObject public class B {}");
        return Peer.CAUSEWAY.compile(List.of(source), Io.scratch());
    }

    @Test
    public void theAnnotationsDecide() {
        assertThat(Domains.ENGINE.check(ISIS).getModelName()).isEqualTo("isis");
        assertThat(Domains.ENGINE.check(CAUSEWAY).getModelName()).isEqualTo("causeway");
    }

    @Test
    public void mixedAnnotationsNeedAChoice() {
        assertThat(Domains.ENGINE.check(ISIS, CAUSEWAY).getValidationResult().problems())
                .singleElement()
                .asString()
                .contains("mixes", "causeway", "isis", "--model");

        Revision chosen = Domains.ENGINE.check(
                PlainDomain.of(ISIS, CAUSEWAY), Settings.of(Map.of("isis.reflector.facets", "causeway")));

        assertThat(chosen.getValidationResult().verdict()).isEqualTo(Verdict.VALID);
        assertThat(chosen.getSpecifications())
                .extracting(ObjectSpecification::getFullIdentifier)
                .containsExactly("other.B");
    }

    @Test
    public void causewayReadsTheJavaxNamespaceToo() {
        Path source = Domains.source(
                Peer.CAUSEWAY, "@DomainObject @javax.inject.Named(\"shop.Old\") public static class A {}");
        List<Path> classPath = Stream.concat(Peer.CAUSEWAY.classPath().stream(), Peer.ISIS.classPath().stream())
                .toList();

        assertThat(Domains.type(Domains.ENGINE.check(Javac.compile(List.of(source), Io.scratch(), classPath)), "A")
                        .getObjectType())
                .isEqualTo("shop.Old");
    }
}
