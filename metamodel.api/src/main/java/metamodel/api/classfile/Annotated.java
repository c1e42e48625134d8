package metamodel.api.classfile;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Something that carries annotations. Only those with run-time retention are seen.
 *
 * <p>Every search also finds meta-annotations (annotations on annotations) and, for a getter, the annotations on its
 * field. Several annotations of one type are merged: each attribute comes from the nearest annotation that sets it.
 */
@ProviderType
public interface Annotated {
    /** Returns the annotations that are written on this very element, in the order of the class file. */
    List<AnnotationInfo> getDeclaredAnnotations();

    /**
     * Finds an annotation as the programming model in use would. Superclasses are always searched; interfaces and
     * overridden methods are searched if the model says so.
     */
    Optional<AnnotationInfo> getAnnotation(String type);

    /** Finds an annotation without looking at supertypes or overridden methods. */
    Optional<AnnotationInfo> getDeclaredAnnotation(String type);

    /** Finds an annotation here, or on any supertype or overridden method. */
    Optional<AnnotationInfo> getInheritedAnnotation(String type);

    /** Tells whether {@link #getAnnotation} finds one. */
    default boolean hasAnnotation(String type) {
        return getAnnotation(type).isPresent();
    }
}
