package metamodel.validators;

import java.util.List;
import java.util.stream.Collectors;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.NavigableParentFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Names;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a navigable parent that is ambiguous or cannot be read. */
@Component
@Convention(
        models = Isis.SHARED,
        aliases = {"metamodel.validators.NavigableParentRule", NavigableParentRule.TYPE_CHECK})
@Rule(
        id = "navigable-parent",
        description = "A class has at most one navigable parent, which is a single object and has a getter.")
public final class NavigableParentRule implements MetaModelValidatorVisiting.Visitor {
    /** The name by which configuration excludes the check of the parent's type alone. */
    static final String TYPE_CHECK = "metamodel.facets.causeway.rules.ParentTypeRule";

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.containsFacet(NavigableParentFacet.class) && !isTypeCheckExcluded(spec)) {
            checkType(spec);
        }
        if (!spec.getBeanSort().isDomainObject()) {
            return true;
        }
        ClassInfo type = spec.getClassInfo();
        if (!spec.containsFacet(NavigableParentFacet.class)) {
            for (FieldInfo field : type.getFields()) {
                if (isParent(field) && type.getMethods().stream().noneMatch(NavigableParentRule::isParent)) {
                    Isis.raise(
                            spec,
                            "no-getter",
                            "has the navigable parent '" + field.getName() + "', which has no getter\nadd get"
                                    + Names.capitalize(field.getName()) + "()");
                }
            }
            return true;
        }
        List<MethodInfo> all =
                type.getMethods().stream().filter(NavigableParentRule::isParent).toList();
        List<MethodInfo> nearest = all.stream()
                .filter(method -> all.stream()
                        .noneMatch(other ->
                                other.getDeclaringClass().getSupertypes().contains(method.getDeclaringClass())))
                .toList();
        if (nearest.size() > 1) {
            validator.onFailure(
                    spec,
                    spec.getIdentifier(),
                    "%s has several navigable parents: %s\nkeep navigable = PARENT on one",
                    spec.getFullIdentifier(),
                    nearest.stream().map(Object::toString).collect(Collectors.joining(", ")));
        }
        return true;
    }

    private static boolean isTypeCheckExcluded(ObjectSpecification spec) {
        return spec.getMetaModel().getSettings().getList("isis.reflector.facets.exclude").stream()
                .anyMatch(name -> Names.withoutPackage(name).equals(Names.withoutPackage(TYPE_CHECK)));
    }

    private static void checkType(ObjectSpecification spec) {
        Isis.ownMembers(spec)
                .filter(member -> isParent(member.getMethod())
                        && (member.isPlural() || member.getSpecification().getBeanSort() == BeanSort.VALUE))
                .forEach(member -> Isis.raise(
                        member,
                        "type",
                        "is the navigable parent, but a " + (member.isPlural() ? "collection" : "value")
                                + "\nmove navigable = PARENT to a reference"));
    }

    private static boolean isParent(Annotated element) {
        return element.getAnnotation(Isis.ANNOTATION + "PropertyLayout")
                .flatMap(layout -> layout.getString("navigable"))
                .filter("PARENT"::equals)
                .isPresent();
    }
}
