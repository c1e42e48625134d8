package metamodel.validators;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.NavigableParentFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.GetterNames;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a navigable parent that is ambiguous or cannot be read. */
@Component
@Convention(
        models = Isis.SHARED,
        aliases = {"metamodel.validators.NavigableParentRule", ParentTypes.ALIAS})
@Rule(
        id = "navigable-parent",
        local = true,
        description = "A class has at most one navigable parent, which is a single object and has a getter.")
public final class NavigableParentRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getClassInfo().isSubtypeOf("java.lang.Record")) {
            checkComponents(spec);
        }
        if (!spec.containsFacet(NavigableParentFacet.class)) {
            checkFields(spec, field -> "which has no getter\nadd get" + Names.capitalize(field.getName()) + "()");
            return true;
        }
        if (Traits.has(spec, Trait.BEAN_PARENT_GETTERS)) {
            checkFields(
                    spec,
                    field -> "whose getter is not named as JavaBeans would name it\nmove the annotation to the getter");
        }
        List<MethodInfo> getters = spec.getClassInfo().getMethods().stream()
                .filter(method -> method.getParameters().isEmpty()
                        && !method.returns("void")
                        && !Modifier.isStatic(method.getModifiers())
                        && isParent(method))
                .toList();
        ParentTypes.check(spec, getters);
        checkRivals(
                spec,
                Traits.has(spec, Trait.INHERITED_PARENTS)
                        ? Stream.concat(
                                getters.stream().map(Object::toString),
                                fieldsWithoutGetter(spec.getClassInfo(), getters))
                        : nearestOf(getters).stream().map(Object::toString));
        return true;
    }

    private static void checkFields(ObjectSpecification spec, Function<FieldInfo, String> fault) {
        for (FieldInfo field : spec.getClassInfo().getFields()) {
            if (isParent(field) && !hasBeanGetter(field)) {
                Faults.raiseIfChecked(
                        spec,
                        spec,
                        "no-getter",
                        "has the navigable parent '" + field.getName() + "', " + fault.apply(field));
            }
        }
    }

    /** The compiler copies a component's annotation to both the field and the accessor, and the framework counts two. */
    private static void checkComponents(ObjectSpecification spec) {
        for (FieldInfo field : spec.getClassInfo().getFields()) {
            if (isParent(field)
                    && spec.getClassInfo().getMethods().stream()
                            .anyMatch(method -> method.getName().equals(field.getName())
                                    && !method.getDeclaredAnnotations().isEmpty())) {
                Faults.raiseIfChecked(
                        spec,
                        spec,
                        "several",
                        "has the component '" + field.getName()
                                + "' as its navigable parent, which counts twice\nwrite the accessor out, and move the annotation to it");
            }
        }
    }

    /** Such a field cannot be the parent, but Causeway counts it against a getter that is. */
    private static Stream<String> fieldsWithoutGetter(ClassInfo type, List<MethodInfo> getters) {
        return type.getFields().stream()
                .filter(field -> field.getDeclaringClass() == type && isParent(field))
                .map(FieldInfo::getName)
                .filter(field -> getters.stream()
                        .map(MethodInfo::getName)
                        .noneMatch(getter -> getter.equals(field) || GetterNames.isNamedAfter(getter, field)));
    }

    private static void checkRivals(ObjectSpecification spec, Stream<String> parents) {
        List<String> rivals = parents.toList();
        if (rivals.size() > 1) {
            String message =
                    "has several navigable parents: " + String.join(", ", rivals) + "\nkeep navigable = PARENT on one";
            if (Traits.has(spec, Trait.PARENT_CLASH_CRASHES)) {
                Faults.raise(spec, "several", message + ", or the framework will crash");
            } else {
                Faults.raiseIfChecked(spec, spec, "several", message);
            }
        }
    }

    /** Leaves out the parents of supertypes, where a subtype declares one of its own. */
    private static List<MethodInfo> nearestOf(List<MethodInfo> getters) {
        return getters.stream()
                .filter(getter -> getters.stream()
                        .noneMatch(other ->
                                other.getDeclaringClass().getSupertypes().contains(getter.getDeclaringClass())))
                .toList();
    }

    private static boolean hasBeanGetter(FieldInfo field) {
        String stem = Names.capitalize(field.getName());
        return Names.decapitalize(stem).equals(field.getName())
                && field.getDeclaringClass().getMethods().stream()
                        .anyMatch(method -> method.isPublicInstanceMethod()
                                && GetterNames.isNamedAfter(method.getName(), field.getName())
                                && (method.getName().startsWith("get") || method.returns("boolean")));
    }

    private static boolean isParent(Annotated element) {
        return element.getAnnotation(Isis.ANNOTATION + "PropertyLayout")
                .flatMap(layout -> layout.getString("navigable"))
                .filter("PARENT"::equals)
                .isPresent();
    }
}
