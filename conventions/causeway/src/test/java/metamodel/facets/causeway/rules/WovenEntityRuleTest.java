package metamodel.facets.causeway.rules;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.spec.Deficiency;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class WovenEntityRuleTest {
    private static boolean isRefused(String release, String fieldType) {
        return TestDomain.ofSources(
                        "package org.eclipse.persistence.internal.weaving; public interface PersistenceWeaved {}",
                        """
                        package shop;
                        @jakarta.persistence.Entity @org.apache.causeway.applib.annotation.DomainObject
                        public class Book implements org.eclipse.persistence.internal.weaving.PersistenceWeaved {
                            public void _persistence_set_series(%s series) {}
                        }""".formatted(fieldType))
                .release(release)
                .build()
                .deficiencies()
                .stream()
                .filter(Deficiency::isError)
                .anyMatch(found -> found.ruleId().equals("woven-entity"));
    }

    @Test
    public void version31RefusesOnlyAnEntityWithAReference() {
        assertThat(isRefused("causeway-3.1", "Book")).isTrue();
        assertThat(isRefused("causeway-3.1", "String")).isFalse();
        assertThat(isRefused("causeway-3.0", "String")).isTrue();
        assertThat(isRefused("causeway-3.4", "String")).isTrue();
    }
}
