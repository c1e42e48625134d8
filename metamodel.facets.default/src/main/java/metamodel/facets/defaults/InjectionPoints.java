package metamodel.facets.defaults;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;

/** Finds the fields of a class into which services are injected. */
public final class InjectionPoints {
    private InjectionPoints() {}

    /** Returns the instance fields that have {@code @Inject} or {@code @Autowired}. */
    public static List<FieldInfo> of(ClassInfo type) {
        List<FieldInfo> injected = new ArrayList<>(0);
        for (FieldInfo field : type.getFields()) {
            if (!Modifier.isStatic(field.getModifiers())
                    && (field.hasAnnotation("javax.inject.Inject")
                            || field.hasAnnotation("org.springframework.beans.factory.annotation.Autowired"))) {
                injected.add(field);
            }
        }
        return List.copyOf(injected);
    }
}
