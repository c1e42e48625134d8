package metamodel.api.spi;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.Annotated;
import metamodel.api.spec.Release;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A programming model that can be selected. It is made of the extensions that name it or one of its bases in
 * {@link Convention#models()}, and of those that name no model.
 *
 * <p>{@code isis.reflector.facets} selects a definition. Otherwise the one that {@linkplain #recognizes recognizes} the
 * domain's annotations is used. Of several that recognize all of them, or if none does, the highest {@code service.ranking} wins.
 *
 * <p>A definition may be a family of {@linkplain Release releases}, each described by a file in a bundle.
 */
@ConsumerType
public interface ModelDefinition {
    /** Returns the name, such as {@code isis}. */
    String getName();

    /** Returns the names of further groups of extensions that this model is built on. */
    default Set<String> getBases() {
        return Set.of();
    }

    /** Tells whether an annotation type shows that a domain was written for this model. */
    default boolean recognizes(String annotationType) {
        return false;
    }

    /**
     * Says why a domain that uses an annotation type cannot be checked with this model.
     *
     * @param selected whether configuration asked for this model
     */
    default Optional<String> objectTo(String annotationType, boolean selected) {
        return Optional.empty();
    }

    /**
     * Returns how this model spells the class names and settings that its extensions ask for. A name that begins with a
     * key is looked up with each of the key's values in its place. The longest such key counts.
     */
    default Map<String, List<String>> getSpellings() {
        return Map.of();
    }

    /**
     * Tells whether {@link Annotated#getAnnotation} merges what stands on interfaces, overridden methods and a getter's
     * field. If not, the first two are passed over, and the field counts only where the getter has no such annotation.
     */
    default boolean mergesAnnotations() {
        return false;
    }
}
