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

    /** The frameworks pass over most faults of a service, and the early releases those of a plain class too. */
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

    /** Tells whether the framework takes the type for a view model, which an abstract one is by its marks. */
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
