package metamodel.validators;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.MetaModelValidator;

/**
 * The checks of {@link ConflictingNatureRule} for Isis up to 2.0.0-M5, where several annotations and interfaces can
 * declare a class a view model.
 */
final class ViewModelConflicts {
    private static final List<String> VIEW_MODEL_DECLARATIONS =
            List.of("ViewModel", "@ViewModel", "RecreatableDomainObject");
    private static final List<String> OF_VIEW_MODELS = List.of("ViewModel", "@ViewModel", "@ViewModelLayout");
    private static final List<String> OF_DOMAIN_OBJECTS =
            List.of("RecreatableDomainObject", "@DomainObject", "@DomainObjectLayout");

    private ViewModelConflicts() {}

    static void check(ObjectSpecification spec, boolean strict, MetaModelValidator validator) {
        ClassInfo type = spec.getClassInfo();
        checkInterfaces(spec);
        if (spec.containsFacet(MixinFacet.class)
                && type.getDeclaredAnnotation(Isis.ANNOTATION + "Programmatic").isPresent()) {
            Faults.raise(
                    spec,
                    "excluded-mixin",
                    "is a mixin with @Programmatic, which makes the framework crash\nkeep one of the two");
        }
        checkExcludedSupertypes(spec);
        boolean validated = spec.getBeanSort() == BeanSort.VIEW_MODEL || spec.getBeanSort() == BeanSort.VALUE;
        List<String> clash = validated ? present(type, VIEW_MODEL_DECLARATIONS) : List.of();
        if (clash.size() < 2 && strict) {
            clash = strictClash(type);
        }
        if (clash.size() > 1 && spec.isReached()) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s has both %s and %s\nkeep one of the two",
                    type.getName(),
                    clash.get(0),
                    clash.get(1));
        }
    }

    /** Isis asks for the specification of the class that declares an action, and has none for an excluded one. */
    private static void checkExcludedSupertypes(ObjectSpecification spec) {
        spec.streamActions()
                .filter(action -> action.getMixin().isEmpty())
                .filter(action -> action.getMethod().getDeclaringClass() != spec.getClassInfo()
                        && action.getMethod()
                                .getDeclaringClass()
                                .getDeclaredAnnotation(Isis.ANNOTATION + "Programmatic")
                                .isPresent())
                .forEach(
                        action -> Faults.raise(
                                action,
                                "excluded-supertype",
                                "is inherited from a class with @Programmatic, which makes the framework crash\nmove the annotation to that class's methods"));
    }

    private static void checkInterfaces(ObjectSpecification spec) {
        ClassInfo type = spec.getClassInfo();
        for (String name : List.of("Value", "Defaulted")) {
            String annotation = Isis.ANNOTATION + name;
            List<ClassInfo> marked = type.getSupertypes().stream()
                    .filter(each -> each.getDeclaredAnnotation(annotation).isPresent())
                    .toList();
            if (!marked.isEmpty()
                    && type.getDeclaredAnnotation(annotation).isEmpty()
                    && marked.stream().allMatch(each -> Modifier.isInterface(each.getModifiers()))) {
                Faults.raise(
                        spec,
                        "interface",
                        "inherits @" + name
                                + " from an interface, which makes the framework crash\nmove the annotation to the class");
            }
        }
    }

    private static List<String> strictClash(ClassInfo type) {
        List<String> ofViewModel = present(type, OF_VIEW_MODELS);
        List<String> ofObject = present(type, OF_DOMAIN_OBJECTS);
        if (!ofViewModel.isEmpty() && !ofObject.isEmpty()) {
            return List.of(ofViewModel.get(0), ofObject.get(0));
        }
        boolean entityNature = type.getAnnotation(Isis.DOMAIN_OBJECT)
                .filter(object -> Set.of("NOT_SPECIFIED", "JDO_ENTITY")
                        .contains(object.getString("nature").orElse("NOT_SPECIFIED")))
                .isPresent();
        return entityNature && ofObject.contains("RecreatableDomainObject")
                ? List.of("RecreatableDomainObject", "@DomainObject with the nature of an entity")
                : List.of();
    }

    private static List<String> present(ClassInfo type, List<String> marks) {
        return marks.stream()
                .filter(mark -> mark.startsWith("@")
                        ? type.hasAnnotation(Isis.ANNOTATION + mark.substring(1))
                        : type.isSubtypeOf(Isis.APPLIB + mark))
                .toList();
    }
}
