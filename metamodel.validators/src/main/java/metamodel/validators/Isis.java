package metamodel.validators;

import java.util.function.Consumer;
import java.util.stream.Stream;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;

/** The names by which the rules know Isis. A programming model built on them may spell these differently. */
final class Isis {
    /** The model of the rules that hold in Isis alone. */
    static final String ONLY = "isis";

    /** The base of the rules that its successors share. */
    static final String SHARED = "applib";

    static final String APPLIB = "org.apache.isis.applib.";
    static final String ANNOTATION = APPLIB + "annotation.";
    static final String DOMAIN_OBJECT = ANNOTATION + "DomainObject";
    static final String DOMAIN_SERVICE = ANNOTATION + "DomainService";

    private Isis() {}

    /** Tells whether the type's model is Isis itself, and not a successor. */
    static boolean governs(ObjectSpecification spec) {
        return spec.getMetaModel().getModelName().equals(ONLY);
    }

    /** Reads one of the settings that switch a rule on or off. */
    static boolean isOn(ObjectSpecification spec, String check, boolean otherwise) {
        return spec.getMetaModel().getSettings().getBoolean("isis.core.meta-model.validator." + check, otherwise);
    }

    /** Tells whether the type is one that rules apply to. In Isis a bean that merely has actions is not. */
    static boolean isChecked(ObjectSpecification spec) {
        BeanSort sort = spec.getBeanSort();
        if (sort == BeanSort.SERVICE) {
            return isDomainService(spec) || !governs(spec);
        }
        return sort.isDomainObject() || sort == BeanSort.MIXIN;
    }

    /** Raises an error under Isis, and a warning under its successors, which start all the same. */
    static void failInIsis(ObjectSpecification spec, FacetHolder holder, String message) {
        holder.addDeficiency(
                holder.getIdentifier(),
                governs(spec) ? Deficiency.Severity.ERROR : Deficiency.Severity.WARNING,
                holder.getIdentifier() + " " + message);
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
