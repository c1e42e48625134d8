package conformance.java;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import metamodel.api.Revision;
import org.junit.Test;

/** Wildcards, arrays and raw collections. */
public class CollectionShapesTest {
    @Test
    public void isisTakesNoTypeFromAWildcard() {
        Revision model = Domains.isis("""
public abstract static class Base<T> { public List<? extends T> getKin() { return null; } }
@Entity public static class A extends Base<A> { public List<? extends A> getWild() { return null; }
public A[] getArray() { return null; } public Set getRaw() { return null; } }""");

        assertThat(Domains.members(model, "A"))
                .containsExactly("array: A*", "kin: A*", "raw: Object*", "wild: Object*");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }

    @Test
    public void causewayTakesTheBound() {
        Revision model = Domains.causeway("""
public static class Shelf extends ArrayList<A> {}
@Entity public static class A { public List<? extends A> getWild() { return null; } public Shelf getShelf() { return null; } }""");

        assertThat(Domains.members(model, "A")).containsExactly("shelf: A*", "wild: A*");
        assertThat(Domains.deficiencies(model)).isEmpty();
    }
}
