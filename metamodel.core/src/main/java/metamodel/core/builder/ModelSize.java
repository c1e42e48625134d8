package metamodel.core.builder;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import metamodel.api.spec.BeanSort;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.link.ClassKey;
import metamodel.core.link.LinkedClass;
import metamodel.core.model.Index;
import metamodel.core.model.TypeState;

/** Refuses a model that would have too many members, before they are made. */
final class ModelSize {
    private ModelSize() {}

    /** Each deficiency of a type is compared with its methods and its other deficiencies, which costs their square. */
    static void checkMethods(LinkedClass type) {
        if (type.getMethods().size() > Limits.METHODS.most()) {
            throw Limits.METHODS.refusalOf(type.source().labelOfClass(type.getName()));
        }
    }

    /** Throws {@link UnreadableException}, which names the mixin that takes the count past the limit. */
    static void checkMixins(Index index, Map<ClassKey, TypeState> types) {
        Map<ClassKey, Long> takers = new HashMap<>();
        long members = 0;
        for (ClassKey key : index.ofDomain()) {
            ClassKey target = Objects.requireNonNull(types.get(key)).links().target();
            if (target != null) {
                members += takers.computeIfAbsent(
                        target,
                        first -> 1
                                + index.subtypesOf(target).stream()
                                        .filter(subtype -> takesMixins(Objects.requireNonNull(types.get(subtype))))
                                        .count());
            }
            if (members > Limits.MIXED_IN.most()) {
                throw Limits.MIXED_IN.refusalOf(key.source().labelOfClass(key.name()));
            }
        }
    }

    private static boolean takesMixins(TypeState type) {
        return type.sort().isDomainObject()
                || type.sort() == BeanSort.SERVICE
                || type.type().isAbstract();
    }
}
