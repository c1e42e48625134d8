package metamodel.facets.causeway;

import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.GetterNames;

/** Tells which annotated methods a release with introspection policies misses in the model. */
final class PolicyOrphans {
    private PolicyOrphans() {}

    static Predicate<MethodInfo> in(ObjectSpecification spec, Set<MethodInfo> taken) {
        Set<String> secondGetters = namesOfSecondGetters(spec.getClassInfo());
        return method -> (!taken.contains(method) && mustContribute(method, spec))
                || (secondGetters.contains(method.getName()) && GetterNames.isGetter(method));
    }

    private static boolean mustContribute(MethodInfo method, ObjectSpecification spec) {
        return Inclusion.isIncluded(method)
                && (!Modifier.isStatic(method.getModifiers())
                        || spec.getMetaModel().getRelease().has(Trait.CHECKED_STATICS))
                && !isLeftOutOnPurpose(method, spec);
    }

    /**
     * Returns {@code getPaid} for a class that has {@code isPaid()} and an annotated field. The field's annotations apply
     * to both getters, but only one of them can become the property.
     */
    private static Set<String> namesOfSecondGetters(ClassInfo type) {
        return type.getMethods().stream()
                .filter(method -> method.getName().startsWith("is")
                        && GetterNames.isGetter(method)
                        && Inclusion.isIncluded(method)
                        && (method.getDeclaredAnnotations().isEmpty() || inheritsAnIncludedTwin(method)))
                .map(method -> "get" + method.getName().substring(2))
                .collect(Collectors.toSet());
    }

    /**
     * Tells whether a method is not expected to be in the model although it appears to be annotated. A method may take
     * part by giving the title, a record's getter only picks up the annotations of its component, and an excluded
     * override only inherits those that it is meant to cancel. Some releases also let an encapsulated class exclude an
     * annotated getter.
     */
    private static boolean isLeftOutOnPurpose(MethodInfo method, ObjectSpecification spec) {
        boolean passedOver = (isTitle(method) && !Modifier.isPublic(method.getModifiers()))
                || TypeKinds.isRecord(spec.getClassInfo())
                || (Inclusion.isExcluded(method)
                        && spec.getMetaModel().getRelease().has(Trait.EXCLUDED_GETTERS)
                        && IntrospectionPolicy.of(spec.getMetaModel().getSettings(), spec.getClassInfo())
                                == IntrospectionPolicy.ENCAPSULATION_ENABLED);
        return (GetterNames.isGetter(method) && passedOver)
                || isOnlyTitle(method, spec)
                || (Inclusion.isExcluded(method)
                        && !Inclusion.isIncludedDirectly(method)
                        && !isIncludedByAnInterface(method));
    }

    private static boolean isTitle(MethodInfo method) {
        return method.hasAnnotation(Isis.ANNOTATION + "Title");
    }

    /** The framework counts such a method as a supporting one, whatever its name. */
    static boolean isOnlyTitle(MethodInfo method, ObjectSpecification spec) {
        return isTitle(method)
                && method.getParameters().isEmpty()
                && !method.returns("void")
                && spec.getClassInfo().getMethods().stream().noneMatch(other -> other != method && isTitle(other));
    }

    /** An override can exclude a member of a superclass, but not one of an interface. */
    private static boolean isIncludedByAnInterface(MethodInfo method) {
        return method.getDeclaringClass().getSupertypes().stream()
                .filter(type -> Modifier.isInterface(type.getModifiers()))
                .flatMap(type -> type.getMethods().stream())
                .anyMatch(other -> other.getName().equals(method.getName())
                        && other.getParameters().size()
                                == method.getParameters().size()
                        && Inclusion.isIncludedDirectly(other));
    }

    private static boolean inheritsAnIncludedTwin(MethodInfo getter) {
        return getter.getDeclaringClass().getMethods().stream()
                .anyMatch(
                        other -> other.getName().equals("get" + getter.getName().substring(2))
                                && other.getDeclaringClass() != getter.getDeclaringClass()
                                && Inclusion.isIncluded(other));
    }
}
