package metamodel.facets.causeway.rules;

import java.util.Locale;
import java.util.stream.Stream;
import metamodel.api.facets.InactiveProfileFacet;
import metamodel.api.facets.PrototypeFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Inclusion;
import metamodel.facets.causeway.Isis;
import org.osgi.service.component.annotations.Component;

/** Finds a member or parameter whose type a viewer cannot show: a service, a mixin, a bean or a nested collection. */
@Component
@Convention(models = "element-type")
@Rule(
        id = "element-type",
        local = true,
        description = "No member or parameter has a service, a mixin, a bean or a collection for its type.")
public final class ElementTypeRule implements MetaModelValidatorVisiting.LibraryVisitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.getBeanSort() != BeanSort.VALUE) {
            spec.streamMembers().filter(member -> !isLaterOverload(member)).forEach(member -> {
                check(member, member);
                if (member instanceof ObjectAction action) {
                    action.getParameters().forEach(parameter -> check(parameter, member));
                }
            });
        }
        return true;
    }

    /** An interface may overload an action, and the framework then looks only at the one with the fewest parameters. */
    private static boolean isLaterOverload(ObjectMember member) {
        return member.getOwner().isAbstract()
                && member instanceof ObjectAction action
                && member.getOwner()
                        .streamActions()
                        .anyMatch(other -> other.getId().equals(action.getId())
                                && other.getParameters().size()
                                        < action.getParameters().size());
    }

    /**
     * A mixin's member is checked for its sort in the types that it is mixed into, and not in the mixin. A prototyping
     * action gets a fault of its own, because the framework does not check it in production.
     */
    private static void check(ObjectFeature feature, ObjectMember member) {
        ObjectSpecification type = feature.getSpecification();
        BeanSort sort = type.getBeanSort();
        boolean nested = feature.isPlural()
                && (type.getClassInfo().isContainer()
                        || type.getClassInfo().getComponentType().isPresent());
        if (nested) {
            feature.addFault(
                    "",
                    feature.getIdentifier(),
                    feature.getIdentifier()
                            + " holds collections itself, which makes the framework crash\nwrap each in a view model, or exclude the member with @Programmatic");
        } else if (member.getOwner().getBeanSort() == BeanSort.MIXIN && isSwitchedOffWithMembers(type)) {
            feature.addFault(
                    "",
                    feature.getIdentifier(),
                    feature.getIdentifier() + " has the type " + type.getFullIdentifier()
                            + ", whose profile is not active\ngive the mixin the same @Profile");
        } else if ((sort == BeanSort.SERVICE || sort == BeanSort.MIXIN || sort == BeanSort.BEAN)
                && member.getOwner().getBeanSort() != BeanSort.MIXIN) {
            feature.addFault(
                    member.containsFacet(PrototypeFacet.class) ? "prototype" : "",
                    feature.getIdentifier(),
                    feature.getIdentifier() + " has the type " + type.getFullIdentifier() + ", which is a "
                            + sort.name().toLowerCase(Locale.ROOT)
                            + "\nuse a value, an entity or a view model, or exclude the member with @Programmatic");
        }
    }

    /** The framework gives such a class no members, and then misses those that are annotated. */
    private static boolean isSwitchedOffWithMembers(ObjectSpecification type) {
        return type.containsFacet(InactiveProfileFacet.class)
                && type.getClassInfo().getMethods().stream()
                        .anyMatch(method -> Inclusion.isIncluded(method)
                                && Stream.of("ObjectSupport", "ObjectLifecycle")
                                        .noneMatch(name -> method.hasAnnotation(Isis.ANNOTATION + name)));
    }
}
