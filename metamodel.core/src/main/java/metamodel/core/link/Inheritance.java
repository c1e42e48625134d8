package metamodel.core.link;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.core.classfile.ClassFile;
import org.jspecify.annotations.Nullable;

/** The supertypes of a class, and its methods and fields including inherited ones. Those two are computed on demand. */
final class Inheritance {
    private final LinkedClass type;
    private final List<Ancestor> ancestry;
    private final List<LinkedClass> supertypes;
    private final List<ClassInfo> missingTypes;
    private final boolean container;
    private @Nullable List<MethodInfo> methods;
    private @Nullable List<FieldInfo> fields;

    Inheritance(LinkedClass type) {
        this.type = type;
        ancestry = Ancestor.allOf(type.plainType());
        ClassSpace space = type.scope().space();
        List<LinkedClass> all = new ArrayList<>(ancestry.size());
        List<ClassInfo> missing = new ArrayList<>(0);
        for (Ancestor ancestor : ancestry) {
            all.add(ancestor.type());
            if (ancestor.type().isMissing() && !space.isKnown(ancestor.type().getName())) {
                missing.add(ancestor.type());
            }
        }
        supertypes = List.copyOf(all.subList(1, all.size()));
        missingTypes = List.copyOf(missing);
        container = includes(space.containerNames());
    }

    /** Returns the class itself, its superclasses, and then its interfaces. */
    List<Ancestor> ancestry() {
        return ancestry;
    }

    List<LinkedClass> supertypes() {
        return supertypes;
    }

    /**
     * Returns the supertypes that are not interfaces. A missing interface cannot be told from a class, so it is
     * included.
     */
    List<LinkedClass> superclasses() {
        List<LinkedClass> classes = new ArrayList<>(supertypes.size());
        for (LinkedClass supertype : supertypes) {
            if (!Modifier.isInterface(supertype.getModifiers())) {
                classes.add(supertype);
            }
        }
        return classes;
    }

    List<ClassInfo> missingTypes() {
        return missingTypes;
    }

    boolean isContainer() {
        return container;
    }

    /** Tells whether the class or a supertype has one of the names. */
    boolean includes(String[] names) {
        for (int i = 0; i < ancestry.size(); i++) {
            String own = ancestry.get(i).type().getName();
            for (String name : names) {
                if (name.hashCode() == own.hashCode() && name.equals(own)) {
                    return true;
                }
            }
        }
        return false;
    }

    List<MethodInfo> methods() {
        List<MethodInfo> known = methods;
        return known != null ? known : settle(InheritedMethods.of(type));
    }

    /**
     * Keeps the first list that any thread computed. Methods are compared by identity, so all threads must use the
     * same.
     */
    private synchronized List<MethodInfo> settle(List<MethodInfo> made) {
        if (methods == null) {
            methods = made;
        }
        return methods;
    }

    /** Returns the methods that match, as the first few of the ancestry declare them. */
    List<MethodInfo> declared(Predicate<ClassFile.Method> wanted, int ancestors) {
        List<MethodInfo> found = new ArrayList<>();
        for (Ancestor ancestor : ancestry.subList(0, Math.min(ancestors, ancestry.size()))) {
            for (ClassFile.Method method : ancestor.type().writtenMethods()) {
                if (wanted.test(method)) {
                    found.add(new LinkedMethod(ancestor, method));
                }
            }
        }
        return List.copyOf(found);
    }

    List<FieldInfo> fields() {
        List<FieldInfo> known = fields;
        if (known == null) {
            List<FieldInfo> all = new ArrayList<>();
            for (Ancestor ancestor : ancestry) {
                if (ancestor.type() == type
                        || !Modifier.isInterface(ancestor.type().getModifiers())) {
                    ancestor.type().writtenFields().forEach(field -> all.add(new LinkedField(ancestor, field)));
                }
            }
            known = List.copyOf(all);
            fields = known;
        }
        return known;
    }
}
