package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** A generic interface that is implemented with a concrete type gives one member, of that type. */
public class GenericInterfaceTest {
    @Test
    public void theBridgeIsNoSecondMember() {
        Revision model = Domains.isis("""
public interface HasKey<K> { K getKey(); void rekey(K key); }
@Entity public static class A implements HasKey<String> { public String getKey() { return null; } public void rekey(String key) {} }""");

        assertThat(Domains.members(model, "A")).containsExactly("key: String", "rekey(String): void");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
