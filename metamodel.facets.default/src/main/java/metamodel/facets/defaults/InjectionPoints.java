package metamodel.facets.defaults;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;

/** Finds where services are injected into a class: the places that have {@code @Inject} or {@code @Autowired}. */
public final class InjectionPoints {
    private InjectionPoints() {}

    /** Returns the marked instance fields. */
    public static List<FieldInfo> of(ClassInfo type) {
        List<FieldInfo> injected = new ArrayList<>(0);
        for (FieldInfo field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && isMarked(field)) {
                injected.add(field);
            }
        }
        return List.copyOf(injected);
    }

    /** Returns the first marked constructor. */
    public static Optional<MethodInfo> constructorOf(ClassInfo type) {
        for (MethodInfo constructor : type.getConstructors()) {
            if (isMarked(constructor)) {
                return Optional.of(constructor);
            }
        }
        return Optional.empty();
    }

    private static boolean isMarked(Annotated element) {
        return element.hasAnnotation("javax.inject.Inject")
                || element.hasAnnotation("org.springframework.beans.factory.annotation.Autowired");
    }
}
