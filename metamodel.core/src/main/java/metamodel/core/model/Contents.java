package metamodel.core.model;

import java.util.List;
import java.util.SortedMap;
import metamodel.api.spec.Application;
import metamodel.core.link.ClassKey;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Model} shows. A published revision has a {@link Snapshot}. While a result is being computed, the model
 * has contents that note each read, so that the result is outdated when an answer would differ.
 */
public interface Contents {
    /** Returns null if the model has no such type. */
    @Nullable
    TypeState stateOf(ClassKey type);

    Index index();

    Overview overview();

    Application application();

    SortedMap<String, String> files();

    RulePolicy rules();

    default List<ClassKey> subtypesOf(ClassKey type) {
        return index().subtypesOf(type);
    }

    default List<ClassKey> mixinsOf(ClassKey type) {
        return index().mixinsOf(type);
    }

    default boolean reaches(ClassKey type) {
        return overview().reaches(type);
    }

    /** Is told that more of the type is read than its name and some of its own facets. */
    default void noteType(ClassKey type) {}

    /** Is told that some type is asked for a facet of this kind. */
    default void noteFacet(Class<?> kind) {}

    /** Returns the contents to show once the computation has ended, in case an extension has kept an element. */
    default Contents settled() {
        return this;
    }
}
