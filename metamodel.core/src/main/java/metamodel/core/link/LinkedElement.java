package metamodel.core.link;

import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.core.classfile.ClassFile;
import org.jspecify.annotations.Nullable;

/** Searches the annotations of a class, method, field or parameter. */
abstract class LinkedElement implements Annotated {
    /**
     * Computed on demand. The value is immutable and every thread computes an equivalent one, so a race is harmless.
     */
    private @Nullable AnnotationLayer effectiveLayers;

    abstract Scope scope();

    abstract List<ClassFile.Annotation> written();

    /** Returns the field of a getter, whose annotations count as the getter's own. */
    @Nullable
    LinkedElement backingField() {
        return null;
    }

    /**
     * Returns what this element inherits annotations from, nearest first.
     *
     * @param all whether to include interfaces and overridden methods, which only some programming models search
     */
    List<? extends LinkedElement> ancestors(boolean all) {
        return List.of();
    }

    private AnnotationLayer effectiveLayers() {
        AnnotationLayer layers = effectiveLayers;
        if (layers == null) {
            layers = layersWith(ancestors(scope().space().mergesAnnotations()));
            effectiveLayers = layers;
        }
        return layers;
    }

    @Override
    public final List<AnnotationInfo> getDeclaredAnnotations() {
        List<ClassFile.Annotation> written = written();
        AnnotationInfo[] all = new AnnotationInfo[written.size()];
        for (int i = 0; i < all.length; i++) {
            all[i] = new LinkedAnnotation(written.get(i), scope(), null);
        }
        return List.of(all);
    }

    @Override
    public final Optional<AnnotationInfo> getAnnotation(String type) {
        return search(effectiveLayers(), type);
    }

    @Override
    public final Optional<AnnotationInfo> getDeclaredAnnotation(String type) {
        return search(ownLayers(), type);
    }

    @Override
    public final Optional<AnnotationInfo> getInheritedAnnotation(String type) {
        List<? extends LinkedElement> ancestors = ancestors(true);
        return search(ancestors.isEmpty() ? effectiveLayers() : layersWith(ancestors), type);
    }

    private AnnotationLayer layersWith(List<? extends LinkedElement> ancestors) {
        AnnotationLayer layers = AnnotationLayer.NONE;
        for (int i = ancestors.size() - 1; i >= 0; i--) {
            LinkedElement ancestor = ancestors.get(i);
            layers = ancestor.ownLayers().over(layers);
        }
        return ownLayers().over(layers);
    }

    private AnnotationLayer ownLayers() {
        AnnotationLayer own = scope().layerOf(written());
        LinkedElement field = backingField();
        return field == null ? own : own.over(field.ownLayers());
    }

    private Optional<AnnotationInfo> search(AnnotationLayer layers, String type) {
        if (layers == AnnotationLayer.NONE) {
            return Optional.empty();
        }
        ClassSpace space = scope().space();
        return Optional.ofNullable(layers.find(space.spell(type), space.mergesAnnotations()));
    }
}
