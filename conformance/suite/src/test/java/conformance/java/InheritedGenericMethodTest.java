package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** An inherited generic method has the types of the class that inherits it. */
public class InheritedGenericMethodTest {
    @Test
    public void notOverridden() {
        Revision model = Domains.isis("""
public abstract static class Base<T> { public T getValue() { return null; } public List<T> getAll() { return null; } }
@Entity public static class A extends Base<String> { public String validateValue(String value) { return null; } }""");

        assertThat(Domains.members(model, "A")).containsExactly("value: String", "all: String*");
        assertThat(Domains.support(Domains.type(model, "A").getMember("value").orElseThrow()))
                .containsExactly("validateValue");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }

    @Test
    public void overriddenTwoLevelsDown() {
        Revision model = Domains.isis("""
public abstract static class Base<T> { public void put(T value) {} }
public abstract static class Middle<U extends Number> extends Base<U> {}
@Entity public static class A extends Middle<Long> { public void put(Long value) {} }""");

        assertThat(Domains.members(model, "A")).containsExactly("put(Long): void");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
