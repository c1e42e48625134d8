package metamodel.core.link;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.TypeName;

/** Collects the declared and inherited methods of a class, without those that are overridden. */
final class InheritedMethods {
    private InheritedMethods() {}

    static List<MethodInfo> of(LinkedClass owner) {
        List<LinkedMethod> all = new ArrayList<>();
        int sources = 0;
        for (Ancestor ancestor : owner.ancestry()) {
            int before = all.size();
            List<ClassFile.Method> written = ancestor.type().getName().equals(TypeName.OBJECT.name())
                    ? List.of()
                    : ancestor.type().writtenMethods();
            for (int i = 0; i < written.size(); i++) {
                if (isPassedOn(ancestor.type(), written.get(i), owner)) {
                    all.add(new LinkedMethod(ancestor, written.get(i)));
                }
            }
            sources += all.size() > before ? 1 : 0;
        }
        if (sources < 2) {
            return List.copyOf(all); // those of one class are already sorted, and none overrides another
        }
        // The sort is stable, so that within one name the nearer type still comes first.
        all.sort(Comparator.comparing(LinkedMethod::getName));
        List<LinkedMethod> kept = new ArrayList<>(all.size());
        all.forEach(method -> add(method, kept));
        return List.copyOf(kept);
    }

    /** A static method that is not public is no part of a model. The parser keeps it only if it is annotated. */
    static boolean isHidden(ClassFile.Method method) {
        return (method.access() & (Modifier.STATIC | Modifier.PUBLIC)) == Modifier.STATIC;
    }

    private static boolean isPassedOn(LinkedClass type, ClassFile.Method method, LinkedClass owner) {
        if (method.name().equals(LinkedMethod.CONSTRUCTOR) || isHidden(method)) {
            return false;
        }
        return type == owner
                || !Modifier.isInterface(type.getModifiers())
                || (method.access() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
    }

    private static void add(LinkedMethod method, List<LinkedMethod> kept) {
        for (int i = kept.size() - 1; i >= 0 && kept.get(i).getName().equals(method.getName()); i--) {
            LinkedMethod nearer = kept.get(i);
            if (nearer.getDeclaringClass() != method.getDeclaringClass() && nearer.hasParametersOf(method)) {
                // Interfaces are visited breadth first, so a subinterface can come after the interface that it extends.
                if (method.getDeclaringClass().getSupertypes().contains(nearer.getDeclaringClass())) {
                    method.override(nearer);
                    kept.set(i, method);
                } else {
                    nearer.override(method);
                }
                return;
            }
        }
        kept.add(method);
    }
}
