package metamodel.core.link;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.core.classfile.ClassFile;
import metamodel.core.source.ClassSource;
import org.jspecify.annotations.Nullable;

/** Resolves class names to views, either for the classes of one bundle or for all classes outside bundles. */
final class Scope {
    private final ClassSpace space;
    private final ClassSource source;
    private final Map<String, ClassKey> classes = new ConcurrentHashMap<>();
    private final Map<List<ClassFile.Annotation>, AnnotationLayer> layers = new ConcurrentHashMap<>();

    /** @param source the bundle's classes, or the JDK for the scope of the classes outside bundles */
    Scope(ClassSpace space, ClassSource source) {
        this.space = space;
        this.source = source;
    }

    ClassSpace space() {
        return space;
    }

    Collection<ClassKey> keys() {
        return classes.values();
    }

    @Nullable
    ClassKey findKnown(String name) {
        return classes.get(name);
    }

    LinkedClass resolve(String name) {
        return keyOf(name).follow();
    }

    ClassKey keyOf(String name) {
        ClassKey known = classes.get(name);
        if (known != null) {
            return known;
        }
        ClassKey found = name.endsWith("[]")
                ? keyOf(name.substring(0, name.length() - 2)).array()
                : space.find(source, name);
        return Objects.requireNonNullElse(classes.putIfAbsent(name, found), found);
    }

    /**
     * Returns the one key of a class that is in this scope. Without a file it is a primitive type or a missing class.
     */
    ClassKey keyOf(String name, ClassSource holder, @Nullable ClassFile file) {
        ClassKey known = classes.get(name);
        if (known != null) {
            return known;
        }
        ClassKey made = new ClassKey(this, name, holder, file, space.mayChange(name, holder, file));
        return Objects.requireNonNullElse(classes.putIfAbsent(name, made), made);
    }

    /** Elements keep theirs. This only lets go of those that no element has any more. */
    void forgetLayers() {
        layers.clear();
    }

    AnnotationLayer layerOf(List<ClassFile.Annotation> written) {
        AnnotationLayer layer = written.isEmpty() ? AnnotationLayer.NONE : layers.get(written);
        if (layer == null) {
            layer = AnnotationLayer.of(written, this);
            layers.put(written, layer);
        }
        return layer;
    }
}
