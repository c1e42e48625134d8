package metamodel.core.link;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.core.classfile.TypeName;

/** A class with its resolved type arguments. */
record LinkedType(LinkedClass raw, List<LinkedType> arguments, boolean isWildcard) implements TypeInfo {
    private static final Set<String> SIMPLE_COLLECTIONS =
            Set.of("java.util.List", "java.util.Set", "java.util.SortedSet", "java.util.Collection");

    @Override
    public ClassInfo getRawClass() {
        return raw;
    }

    @Override
    public List<TypeInfo> getArguments() {
        return List.copyOf(arguments);
    }

    @Override
    public Optional<ClassInfo> getElementType() {
        if (raw.getComponentType().isPresent()) {
            return raw.getComponentType();
        }
        // The commonest case needs no walk through the supertypes.
        if (arguments.size() == 1 && SIMPLE_COLLECTIONS.contains(raw.getName())) {
            return Optional.of(arguments.get(0).raw);
        }
        raw.members();
        for (Ancestor ancestor : Ancestor.allOf(this)) {
            if (ancestor.type().getName().equals("java.util.Map")
                    && ancestor.arguments().size() == 2) {
                return Optional.of(ancestor.arguments().get(1).raw);
            }
            boolean holder = ancestor.type().getName().equals("java.lang.Iterable")
                    || ancestor.type().isMissing();
            if (holder && ancestor.arguments().size() == 1) {
                return Optional.<ClassInfo>of(ancestor.arguments().get(0).raw)
                        .filter(element -> !arguments.isEmpty() || !isObject(element));
            }
        }
        return Optional.empty();
    }

    private static boolean isObject(ClassInfo type) {
        return type.getName().equals(TypeName.OBJECT.name());
    }

    @Override
    public String toString() {
        return raw.getName();
    }
}
