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
    private final Map<String, LinkedClass> classes = new ConcurrentHashMap<>();
    private final Map<List<ClassFile.Annotation>, AnnotationLayer> layers = new ConcurrentHashMap<>();

    /** @param source the bundle's classes, or the JDK for the scope of the classes outside bundles */
    Scope(ClassSpace space, ClassSource source) {
        this.space = space;
        this.source = source;
    }

    ClassSpace space() {
        return space;
    }

    Collection<LinkedClass> classes() {
        return classes.values();
    }

    LinkedClass resolve(String name) {
        LinkedClass known = classes.get(name);
        if (known != null) {
            return known;
        }
        LinkedClass found = name.endsWith("[]")
                ? resolve(name.substring(0, name.length() - 2)).arrayType()
                : space.find(source, name);
        return Objects.requireNonNullElse(classes.putIfAbsent(name, found), found);
    }

    /**
     * Returns the one view of a class that is in this scope. Without a file it is a primitive type or a missing class.
     */
    LinkedClass viewOf(String name, ClassSource holder, @Nullable ClassFile file) {
        LinkedClass known = classes.get(name);
        if (known != null) {
            return known;
        }
        LinkedClass made = new LinkedClass(this, holder, name, file, null);
        return Objects.requireNonNullElse(classes.putIfAbsent(name, made), made);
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
