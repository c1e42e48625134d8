package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** Classes may refer to each other, and to themselves through their bounds. */
public class CyclicReferenceTest {
    @Test
    public void eachSideLeadsToTheOther() {
        Revision model = Domains.isis("""
@Entity public static class A { public B getB() { return null; } }
@Entity public static class B<T extends B<T>> { public List<A> getAll() { return null; } public T getSelf() { return null; } }""");

        assertThat(Domains.members(model, "B")).containsExactly("self: B", "all: A*");
        assertThat(Domains.type(model, "A").getMember("b").orElseThrow().getSpecification())
                .isSameAs(Domains.type(model, "B"));
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
