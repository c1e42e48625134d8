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
 * domain's annotations is used. If several definitions recognize all the annotations, or if none does, the one with the
 * highest {@code service.ranking} wins.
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
     * Maps the prefixes of the class names and setting keys that extensions ask for to the prefixes that this model
     * uses, such as {@code javax.} to {@code jakarta.}. A name that begins with a key of the map is looked up with each
     * of that key's values in its place. If several keys match, the longest is used.
     */
    default Map<String, List<String>> getSpellings() {
        return Map.of();
    }

    /**
     * Tells whether {@link Annotated#getAnnotation} merges the annotations of interfaces, overridden methods and a
     * getter's field. If not, interfaces and overridden methods are ignored, and the field is used only if the getter
     * has no such annotation.
     */
    default boolean mergesAnnotations() {
        return false;
    }
}
