package metamodel.core.link;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.TypeName;

/**
 * A class or one of its supertypes, as seen from that class.
 *
 * @param heir the class whose ancestry this belongs to
 * @param arguments the actual type arguments that the heir gives this type
 */
record Ancestor(LinkedClass heir, LinkedClass type, List<LinkedType> arguments) {
    /** Returns the type itself, its superclasses, and then its interfaces. A cycle is reported and cut. */
    static List<Ancestor> allOf(LinkedType start) {
        List<Ancestor> all = new ArrayList<>();
        Set<LinkedClass> seen = new HashSet<>();
        Ancestor next = new Ancestor(start.raw(), start.raw(), start.arguments());
        while (next != null && seen.add(next.type)) {
            add(next, all);
            List<TypeName> supertypes = next.type.writtenSupertypes();
            next = supertypes.isEmpty() || Modifier.isInterface(next.type.getModifiers())
                    ? null
                    : next.supertype(supertypes.get(0));
        }
        for (int i = 0; i < all.size(); i++) {
            Ancestor subtype = all.get(i);
            for (TypeName written : subtype.type.writtenSupertypes()) {
                Ancestor supertype = subtype.supertype(written);
                if (supertype.type == start.raw()) {
                    start.raw().reportCycle(subtype.type);
                } else if (seen.add(supertype.type)) {
                    add(supertype, all);
                }
            }
        }
        return List.copyOf(all);
    }

    /** Each class lists all of its supertypes, so a long chain of them costs the square of its length. */
    private static void add(Ancestor ancestor, List<Ancestor> all) {
        if (all.size() > Limits.SUPERTYPES.most()) {
            throw Limits.SUPERTYPES.refusalOf(ancestor.heir.source().labelOfClass(ancestor.heir.getName()));
        }
        all.add(ancestor);
    }

    private Ancestor supertype(TypeName written) {
        LinkedType resolved = resolve(written, Map.of());
        return new Ancestor(heir, resolved.raw(), resolved.arguments());
    }

    /** Finds a class that is named in this one, for the heir to keep. */
    LinkedClass link(String name) {
        return type.scope().keyOf(name).linkFrom(heir.getKey());
    }

    /** Resolves a type that is written in this class, inside a method with the given type parameters. */
    LinkedType resolve(TypeName written, Map<String, TypeName> methodBounds) {
        return resolve(written, methodBounds, Set.of());
    }

    private LinkedType resolve(TypeName written, Map<String, TypeName> methodBounds, Set<String> entered) {
        if (!written.variable()) {
            LinkedClass raw = link(written.fullName());
            if (written.arguments().isEmpty() && !written.wildcard()) {
                return raw.plainType();
            }
            LinkedType[] resolved = new LinkedType[written.arguments().size()];
            for (int i = 0; i < resolved.length; i++) {
                resolved[i] = resolve(written.arguments().get(i), methodBounds, entered);
            }
            return new LinkedType(raw, List.of(resolved), written.wildcard());
        }
        LinkedType value = variable(written.name(), methodBounds, entered);
        for (int i = 0; i < written.dimensions(); i++) {
            value = value.raw().getKey().array().linkFrom(heir.getKey()).plainType();
        }
        return value;
    }

    private LinkedType variable(String name, Map<String, TypeName> methodBounds, Set<String> entered) {
        Map<String, TypeName> classBounds = type.typeBounds();
        int index = methodBounds.containsKey(name)
                ? -1
                : List.copyOf(classBounds.keySet()).indexOf(name);
        if (index >= 0 && index < arguments.size()) {
            return arguments.get(index);
        }
        TypeName bound = methodBounds.getOrDefault(name, classBounds.getOrDefault(name, TypeName.OBJECT));
        if (entered.contains(name) || entered.size() > 2) {
            // Stop at the raw bound, since a bound may mention its own variable, as in T extends Comparable<T>.
            return link(bound.variable() ? TypeName.OBJECT.name() : bound.fullName())
                    .plainType();
        }
        Set<String> deeper = new HashSet<>(entered);
        deeper.add(name);
        return resolve(bound, methodBounds, deeper);
    }
}
