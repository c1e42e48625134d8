package metamodel.core.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.core.classfile.ClassFile;
import org.jspecify.annotations.Nullable;

/** Searches an element's annotations, their own annotations, and those of the elements that it takes after. */
abstract class LinkedElement implements Annotated {
    /** The lists are immutable and equal whoever makes them, so threads may race to fill these two. */
    private @Nullable List<LinkedAnnotation> reachable;

    private @Nullable List<List<LinkedAnnotation>> usualLayers;

    abstract ClassSpace.Scope scope();

    abstract List<ClassFile.Annotation> written();

    /** Returns the element whose annotations count as this one's own: the field of a getter. */
    @Nullable
    LinkedElement companion() {
        return null;
    }

    /** Returns what this element inherits from, nearest first: all of it, or what every programming model follows. */
    List<? extends LinkedElement> ancestors(boolean all) {
        return List.of();
    }

    @Override
    public final List<AnnotationInfo> getDeclaredAnnotations() {
        return written().isEmpty()
                ? List.of()
                : written().stream()
                        .<AnnotationInfo>map(each -> new LinkedAnnotation(each, scope(), null))
                        .toList();
    }

    @Override
    public final Optional<AnnotationInfo> getAnnotation(String type) {
        List<List<LinkedAnnotation>> layers = usualLayers;
        if (layers == null) {
            layers = layers(ancestors(scope().space().mergesAnnotations()));
            usualLayers = layers;
        }
        return search(layers, type);
    }

    @Override
    public final Optional<AnnotationInfo> getDeclaredAnnotation(String type) {
        return search(layers(List.of()), type);
    }

    @Override
    public final Optional<AnnotationInfo> getInheritedAnnotation(String type) {
        List<? extends LinkedElement> ancestors = ancestors(true);
        return ancestors.isEmpty() ? getAnnotation(type) : search(layers(ancestors), type);
    }

    private List<List<LinkedAnnotation>> layers(List<? extends LinkedElement> ancestors) {
        List<List<LinkedAnnotation>> layers = new ArrayList<>();
        addLayersTo(layers);
        for (LinkedElement ancestor : ancestors) {
            ancestor.addLayersTo(layers);
        }
        return List.copyOf(layers);
    }

    private void addLayersTo(List<List<LinkedAnnotation>> layers) {
        if (!written().isEmpty()) {
            layers.add(reachable());
        }
        LinkedElement companion = companion();
        if (companion != null) {
            companion.addLayersTo(layers);
        }
    }

    private Optional<AnnotationInfo> search(List<List<LinkedAnnotation>> layers, String type) {
        if (layers.isEmpty()) {
            return Optional.empty();
        }
        ClassSpace space = scope().space();
        List<String> names = space.spell(type);
        boolean merges = space.mergesAnnotations();
        LinkedAnnotation found = null;
        for (int layer = layers.size() - 1; layer >= 0; layer--) {
            List<LinkedAnnotation> annotations = layers.get(layer);
            LinkedAnnotation behind = merges ? found : null;
            for (int i = annotations.size() - 1; i >= 0; i--) {
                if (annotations.get(i).isOneOf(names)) {
                    found = annotations.get(i).over(behind);
                    behind = found;
                }
            }
        }
        return Optional.ofNullable(found);
    }

    /** Returns the annotations and then theirs, breadth first. Each type is entered once, since they may form cycles. */
    private List<LinkedAnnotation> reachable() {
        List<LinkedAnnotation> known = reachable;
        if (known == null) {
            List<LinkedAnnotation> all = new ArrayList<>();
            List<LinkedElement> entered = new ArrayList<>(List.of(this));
            List<ClassFile.Annotation> uses = new ArrayList<>();
            for (int i = 0; i < entered.size(); i++) {
                LinkedElement element = entered.get(i);
                for (ClassFile.Annotation written : element.written()) {
                    ClassFile.Annotation each = scope().space().asRead(written);
                    if (each != null && !each.type().startsWith("java.lang.annotation.")) {
                        if (i > 0 && !((LinkedClass) element).writtenMethods().isEmpty()) {
                            each = Overrides.apply(
                                    each, element.scope().resolve(each.type()), uses.get(i - 1), (LinkedClass) element);
                        }
                        LinkedAnnotation annotation = new LinkedAnnotation(each, element.scope(), null);
                        all.add(annotation);
                        LinkedClass type = annotation.type();
                        if (!entered.contains(type)) {
                            entered.add(type);
                            uses.add(each);
                        }
                    }
                }
            }
            known = List.copyOf(all);
            reachable = known;
        }
        return known;
    }
}
