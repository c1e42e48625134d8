package metamodel.validators;

import java.util.function.Consumer;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;

/**
 * The names of Isis's annotations and packages. The rules use these for every release, and a programming model such as
 * Causeway's translates them into its own names.
 */
final class Isis {

    /**
     * The {@code models} value of a rule that applies to every release. Any other rule names its own id or a trait, and
     * applies to the releases that list it.
     */
    static final String SHARED = "applib";

    static final String APPLIB = "org.apache.isis.applib.";
    static final String ANNOTATION = APPLIB + "annotation.";
    static final String DOMAIN_OBJECT = ANNOTATION + "DomainObject";
    static final String DOMAIN_SERVICE = ANNOTATION + "DomainService";

    private Isis() {}

    static boolean hasTrait(ObjectSpecification spec, String trait) {
        return spec.getMetaModel().getRelease().has(trait);
    }

    /** Reads the setting {@code isis.core.meta-model.validator.<check>}, which switches a check on or off. */
    static boolean isOn(ObjectSpecification spec, String check, boolean otherwise) {
        return spec.getMetaModel().getSettings().getBoolean("isis.core.meta-model.validator." + check, otherwise);
    }

    /**
     * Tells whether the type is a domain object, a mixin or a service. In Isis up to 2.0.0-M6, a service counts only if
     * it has {@code @DomainService}.
     */
    static boolean playsAPart(ObjectSpecification spec) {
        BeanSort sort = spec.getBeanSort();
        if (sort == BeanSort.SERVICE) {
            return isDomainService(spec) || !hasTrait(spec, "unchecked-beans");
        }
        return sort.isDomainObject() || sort == BeanSort.MIXIN;
    }

    /**
     * Raises a fault, with the severity that the release gives it. The element's identifier is put before the message.
     */
    static void raise(FacetHolder element, String fault, String message) {
        element.addFault(fault, element.getIdentifier(), element.getIdentifier() + " " + message);
    }

    /**
     * Raises a fault if the framework checks this sort of type. The frameworks skip most checks on services, so a
     * service gets a warning at most. Isis up to 2.0.0-M5 also skips classes of unknown sort, which get nothing.
     */
    static void raiseIfChecked(ObjectSpecification spec, FacetHolder element, String fault, String message) {
        if (spec.getBeanSort() != BeanSort.SERVICE) {
            if (spec.getBeanSort() != BeanSort.UNKNOWN || hasTrait(spec, "classified-sorts")) {
                raise(element, fault, message);
            }
        } else if (playsAPart(spec)) {
            element.addDeficiency(
                    element.getIdentifier(), Deficiency.Severity.WARNING, element.getIdentifier() + " " + message);
        }
    }

    /**
     * Tells whether the framework treats the type as a view model. An abstract type has no sort in the model, so its
     * annotations and interfaces decide.
     */
    static boolean isViewModel(ObjectSpecification spec) {
        ClassInfo type = spec.getClassInfo();
        return spec.getBeanSort() == BeanSort.VIEW_MODEL
                || (spec.isAbstract()
                        && spec.getBeanSort() == BeanSort.UNKNOWN
                        && hasTrait(spec, "classified-sorts")
                        && (type.hasAnnotation("javax.xml.bind.annotation.XmlRootElement")
                                || type.isSubtypeOf(APPLIB + "ViewModel")
                                || type.isSubtypeOf("java.io.Serializable")
                                || type.getAnnotation(DOMAIN_OBJECT)
                                        .flatMap(object -> object.getString("nature"))
                                        .filter("VIEW_MODEL"::equals)
                                        .isPresent()));
    }

    static boolean isDomainService(ObjectSpecification spec) {
        return spec.getBeanSort() == BeanSort.SERVICE && spec.getClassInfo().hasAnnotation(DOMAIN_SERVICE);
    }

    /** Returns a type's members without the mixed-in ones, whose faults are reported once, on the mixin. */
    static Stream<ObjectMember> ownMembers(ObjectSpecification spec) {
        return spec.streamMembers().filter(member -> member.getMixin().isEmpty());
    }

    /** Visits a type's own properties and collections, and the parameters of its own actions. */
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
