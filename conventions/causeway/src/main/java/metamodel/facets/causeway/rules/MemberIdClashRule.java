package metamodel.facets.causeway.rules;

import java.util.HashMap;
import java.util.Map;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.IntrospectionPolicy;
import metamodel.facets.causeway.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a mixed-in member whose id is already taken, and a member with the id of one that the framework mixes into
 * every object.
 */
@Component
@Convention(models = "member-id-clash")
@Rule(
        id = "member-id-clash",
        local = true,
        description = "A mixin contributes no member whose id the class has already.")
public final class MemberIdClashRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        if (spec.isAbstract()) {
            return true;
        }
        Map<String, ObjectMember> actions = new HashMap<>();
        Map<String, ObjectMember> associations = new HashMap<>();
        spec.streamMembers().forEach(member -> {
            ObjectMember first =
                    (member instanceof ObjectAction ? actions : associations).putIfAbsent(member.getId(), member);
            if (spec.getBeanSort().isDomainObject() && isOfEveryObject(member)) {
                if (!isOfFramework(member)) {
                    raise(member, "has the id of a member that the framework mixes into every object\nrename it");
                }
            } else if (first != null && member.getMixin().isPresent() && !isOnlyInherited(first)) {
                raise(
                        isOfFramework(member) ? first : member,
                        "comes from both " + originOf(first) + " and " + originOf(member) + "\nrename one of the two");
            }
        });
        return true;
    }

    /**
     * A class that requires annotations has an unannotated action only through its supertype, and the framework compares
     * mixins with the class's own members.
     */
    private static boolean isOnlyInherited(ObjectMember member) {
        ObjectSpecification owner = member.getOwner();
        return member instanceof ObjectAction
                && member.getMixin().isEmpty()
                && !member.getMethod().hasAnnotation(Isis.ACTION)
                && IntrospectionPolicy.of(owner.getMetaModel().getSettings(), owner.getClassInfo())
                        != IntrospectionPolicy.ANNOTATION_OPTIONAL;
    }

    /** The core modules bring the actions. The properties come with a module that the application may not import. */
    private static boolean isOfEveryObject(ObjectMember member) {
        MetaModel model = member.getOwner().getMetaModel();
        return member instanceof ObjectAction
                ? model.getRelease().getList("object-actions").contains(member.getId())
                : model.getRelease().getList("object-properties").contains(member.getId())
                        && model.getApplication().getBeans().stream()
                                .anyMatch(bean -> bean.type().getSimpleName().equals("Object_" + member.getId()));
    }

    private static boolean isOfFramework(ObjectMember member) {
        return member.getMixin()
                .filter(mixin -> mixin.getMetaModel().getApplication().isOfFramework(mixin.getClassInfo()))
                .isPresent();
    }

    private static void raise(ObjectMember member, String fault) {
        member.addFault("", member.getIdentifier(), member.getIdentifier() + " " + fault);
    }

    private static String originOf(ObjectMember member) {
        return member.getMixin().map(ObjectSpecification::getFullIdentifier).orElse("the method " + member.getMethod());
    }
}
