package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.Revision;
import org.junit.Test;

/** Classes with one object type get one deficiency each. */
public class SharedObjectTypeTest {
    @Test
    public void nothingIsRepeated() {
        Revision model = Domains.isis(Stream.of("A", "B", "C")
                .map(name ->
                        "@DomainObject(nature = Nature.VIEW_MODEL, objectType = \"shop.Same\") public static class "
                                + name + " {}")
                .collect(Collectors.joining()));

        assertThat(model.getValidationResult().deficiencies())
                .extracting(each -> each.ruleId() + " " + each.element())
                .containsExactly(
                        "duplicate-object-type shop.D$A",
                        "duplicate-object-type shop.D$B",
                        "duplicate-object-type shop.D$C");
    }
}
