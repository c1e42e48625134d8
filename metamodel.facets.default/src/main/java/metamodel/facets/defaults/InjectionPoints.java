package metamodel.facets.defaults;

import java.lang.reflect.Modifier;
import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;

/** Finds the fields of a class into which services are injected. */
public final class InjectionPoints {
    private InjectionPoints() {}

    /** Returns the instance fields that have {@code @Inject} or {@code @Autowired}. */
    public static List<FieldInfo> of(ClassInfo type) {
        return type.getFields().stream()
                .filter(field -> !Modifier.isStatic(field.getModifiers())
                        && (field.hasAnnotation("javax.inject.Inject")
                                || field.hasAnnotation("org.springframework.beans.factory.annotation.Autowired")))
                .toList();
    }
}
