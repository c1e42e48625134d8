package metamodel.core.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import metamodel.core.classfile.ClassFile;
import org.jspecify.annotations.Nullable;

/**
 * The annotations that apply to an element, as a chain of layers. The first layer has the element's own annotations and
 * their meta-annotations, and those behind it belong to the elements that it inherits from. Elements that have equal
 * annotations and inherit none share one layer.
 */
final class AnnotationLayer {
    static final AnnotationLayer NONE = new AnnotationLayer(new LinkedAnnotation[0], null);

    private final LinkedAnnotation[] annotations;
    private final @Nullable AnnotationLayer behind;

    private AnnotationLayer(LinkedAnnotation[] annotations, @Nullable AnnotationLayer behind) {
        this.annotations = annotations;
        this.behind = behind;
    }

    /**
     * Makes a layer of the annotations and their meta-annotations, breadth first. Each annotation type is expanded only
     * once, since meta-annotations may form cycles.
     */
    static AnnotationLayer of(List<ClassFile.Annotation> written, Scope scope) {
        List<LinkedAnnotation> all = new ArrayList<>();
        written.forEach(each -> add(scope.space().asRead(each), scope, all));
        Set<LinkedClass> entered = new HashSet<>();
        for (int i = 0; i < all.size(); i++) {
            LinkedAnnotation use = all.get(i);
            LinkedClass type = use.type();
            type.getKey().markAsAnnotationType();
            for (ClassFile.Annotation meta : entered.add(type) ? type.written() : List.<ClassFile.Annotation>of()) {
                ClassFile.Annotation read = scope.space().asRead(meta);
                boolean overridable = read != null
                        && isVisible(read)
                        && !type.writtenMethods().isEmpty();
                add(
                        read != null && overridable
                                ? Overrides.apply(read, type.scope().resolve(read.type()), use.written(), type)
                                : read,
                        type.scope(),
                        all);
            }
        }
        return new AnnotationLayer(all.toArray(new LinkedAnnotation[0]), null);
    }

    private static void add(ClassFile.@Nullable Annotation annotation, Scope scope, List<LinkedAnnotation> all) {
        if (annotation != null && isVisible(annotation)) {
            all.add(new LinkedAnnotation(annotation, scope, null));
        }
    }

    private static boolean isVisible(ClassFile.Annotation annotation) {
        return !annotation.type().startsWith("java.lang.annotation.");
    }

    /** Returns a chain of these layers followed by the others. */
    AnnotationLayer over(AnnotationLayer others) {
        if (others == NONE || this == NONE) {
            return this == NONE ? others : this;
        }
        return new AnnotationLayer(annotations, behind == null ? others : behind.over(others));
    }

    /**
     * Finds the annotation whose type has one of the names. Several in one layer are merged.
     *
     * @param merges whether inherited annotations are merged in too; if not, the nearest layer that has a match wins
     */
    @Nullable
    LinkedAnnotation find(String[] names, boolean merges) {
        LinkedAnnotation inherited = behind == null ? null : behind.find(names, merges);
        LinkedAnnotation found = null;
        for (int i = annotations.length - 1; i >= 0; i--) {
            if (annotations[i].isOneOf(names)) {
                found = annotations[i].over(found == null && merges ? inherited : found);
            }
        }
        return found == null ? inherited : found;
    }
}
