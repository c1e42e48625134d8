package metamodel.validators;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;

/**
 * The checks of {@link ConflictingNatureRule} for Isis 2.0.0-M6 and later, where {@code @DomainObject} is the only
 * annotation that declares a class's nature.
 */
final class DomainObjectConflicts {
    private DomainObjectConflicts() {}

    static void check(ObjectSpecification spec, boolean strict) {
        spec.getClassInfo()
                .getAnnotation(Isis.DOMAIN_OBJECT)
                .flatMap(object -> conflictOf(
                        spec.getClassInfo(), object.getString("nature").orElse("NOT_SPECIFIED"), strict))
                .ifPresent(conflict -> Faults.raise(spec, "nature", conflict + "\nkeep one of the two"));
        if (spec.getClassInfo().getDeclaredAnnotation(Isis.DOMAIN_OBJECT).isPresent()
                && spec.getClassInfo().hasAnnotation(Isis.DOMAIN_SERVICE)) {
            Faults.raise(
                    spec,
                    "service",
                    "has both @DomainObject and @DomainService, which makes the framework crash\nkeep one of the two");
        }
        if (strict
                && Traits.has(spec, Trait.BROKEN_SEMANTIC_CHECKING)
                && spec.lookupFacet(SortFacet.class)
                        .filter(SortFacet::discovered)
                        .isPresent()) {
            Faults.raise(
                    spec,
                    "setting",
                    "cannot be checked, since view-model.validation.semantic-checking makes this release crash through a bug of its own\nswitch that setting off");
        }
        if (Traits.has(spec, Trait.DOMAIN_OBJECT_INTERFACES)) {
            checkInheritance(spec);
        } else if (Traits.has(spec, Trait.REFUSED_DOMAIN_OBJECT_INTERFACES)) {
            checkInterface(spec);
        }
    }

    private static void checkInterface(ObjectSpecification type) {
        if (isInterface(type.getClassInfo()) && type.getClassInfo().hasAnnotation(Isis.DOMAIN_OBJECT)) {
            Faults.raise(
                    type,
                    "interface",
                    "is an interface with @DomainObject\nmove the annotation to the classes that implement it");
        }
    }

    /** The framework counts the direct supertypes that have or inherit the annotation, so one interface can count twice. */
    private static void checkInheritance(ObjectSpecification spec) {
        ClassInfo type = spec.getClassInfo();
        List<String> nearest = Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
                .filter(supertype -> supertype.hasAnnotation(Isis.DOMAIN_OBJECT))
                .map(ClassInfo::getName)
                .toList();
        if (nearest.size() > 1) {
            Faults.raise(
                    spec,
                    "interface",
                    "inherits @DomainObject from " + String.join(" and ", nearest) + "\nkeep it on one of them");
        }
    }

    private static boolean isInterface(ClassInfo type) {
        return Modifier.isInterface(type.getModifiers());
    }

    private static Optional<String> conflictOf(ClassInfo type, String nature, boolean strict) {
        if (type.hasAnnotation(Isis.ANNOTATION + "Value")) {
            return Optional.of("has both @DomainObject and @Value");
        }
        if (strict && Set.of("ENTITY", "BEAN").contains(nature) && type.isSubtypeOf(Isis.APPLIB + "ViewModel")) {
            return Optional.of("implements ViewModel, but has the nature " + nature);
        }
        return Stream.of("Action", "Property", "Collection")
                .filter(name -> !nature.equals("MIXIN")
                        && !nature.equals("NOT_SPECIFIED")
                        && type.hasAnnotation(Isis.ANNOTATION + name))
                .findFirst()
                .map(name -> "is a mixin by @" + name + ", but has the nature " + nature);
    }
}
