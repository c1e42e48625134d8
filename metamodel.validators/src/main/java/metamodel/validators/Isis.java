package metamodel.validators;

import java.util.function.Consumer;
import java.util.stream.Stream;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;

/** The names by which the rules know Isis. A programming model built on them may spell these differently. */
final class Isis {

    /** The base of the rules that every release has. The others name their own id, which a release lists if it has them. */
    static final String SHARED = "applib";

    static final String APPLIB = "org.apache.isis.applib.";
    static final String ANNOTATION = APPLIB + "annotation.";
    static final String DOMAIN_OBJECT = ANNOTATION + "DomainObject";
    static final String DOMAIN_SERVICE = ANNOTATION + "DomainService";

    private Isis() {}

    static boolean hasTrait(ObjectSpecification spec, String trait) {
        return spec.getMetaModel().getRelease().has(trait);
    }

    /** Reads one of the settings that switch a rule on or off. */
    static boolean isOn(ObjectSpecification spec, String check, boolean otherwise) {
        return spec.getMetaModel().getSettings().getBoolean("isis.core.meta-model.validator." + check, otherwise);
    }

    /** Tells whether the type is a domain object, a mixin or a service. To some releases a bean that merely has actions is none. */
    static boolean playsAPart(ObjectSpecification spec) {
        BeanSort sort = spec.getBeanSort();
        if (sort == BeanSort.SERVICE) {
            return isDomainService(spec) || !hasTrait(spec, "unchecked-beans");
        }
        return sort.isDomainObject() || sort == BeanSort.MIXIN;
    }

    /** Raises a fault whose severity the release decides, in a message that begins with the element. */
    static void raise(FacetHolder element, String fault, String message) {
        element.addFault(fault, element.getIdentifier(), element.getIdentifier() + " " + message);
    }

    static boolean isDomainService(ObjectSpecification spec) {
        return spec.getBeanSort() == BeanSort.SERVICE && spec.getClassInfo().hasAnnotation(DOMAIN_SERVICE);
    }

    /** Returns a type's own members. What is wrong with a mixed-in one is reported once, on its mixin. */
    static Stream<ObjectMember> ownMembers(ObjectSpecification spec) {
        return spec.streamMembers().filter(member -> member.getMixin().isEmpty());
    }

    /** Visits a type's own properties and the parameters of its own actions. */
    static void forEachValue(ObjectSpecification spec, Consumer<ObjectFeature> visitor) {
        ownMembers(spec).forEach(member -> {
            if (member instanceof ObjectAction action) {
                action.getParameters().forEach(visitor);
            } else {
                visitor.accept(member);
            }
        });
    }
}
