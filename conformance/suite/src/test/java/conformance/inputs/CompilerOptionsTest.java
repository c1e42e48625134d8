package conformance.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.spec.ObjectFeature;
import org.junit.Test;

/** A class without parameter names or debug information is still described. */
public class CompilerOptionsTest {
    private static final String BOOK =
            "@Entity public static class A { public void lend(String to, String by, A with) {} public boolean hideNothing() { return false; } }";

    @Test
    public void parametersWithoutNamesAreNamedAfterTheirTypes() {
        assertThat(Domains.type(Domains.isis(BOOK, "-g"), "A")
                        .getAction("lend")
                        .orElseThrow()
                        .getParameters())
                .extracting(ObjectFeature::getName)
                .containsExactly("String 1", "String 2", "A");
    }

    @Test
    public void aDeficiencyHasWhatThereIsOfItsPlace() {
        assertThat(Domains.deficiencies(Domains.isis(BOOK, "-g:none")))
                .singleElement()
                .asString()
                .startsWith("orphaned-method: ");
        assertThat(Domains.deficiencies(Domains.isis(BOOK, "-g:source")))
                .singleElement()
                .asString()
                .startsWith("D.java: orphaned-method: ");
    }
}
