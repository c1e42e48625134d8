package metamodel.facets.causeway.rules;

import java.util.function.Consumer;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectSpecification;

/** What the rules share. */
final class Rules {
    private Rules() {}

    /** Tells whether Causeway checks the type's members, those that are mixed in included. */
    static boolean hasMembersChecked(ObjectSpecification spec) {
        return !spec.isAbstract() && (spec.getBeanSort().isDomainObject() || spec.getBeanSort() == BeanSort.SERVICE);
    }

    /** Visits each member and each parameter. */
    static void forEachFeature(ObjectSpecification spec, Consumer<ObjectFeature> visitor) {
        spec.streamMembers().forEach(member -> {
            visitor.accept(member);
            if (member instanceof ObjectAction action) {
                action.getParameters().forEach(visitor);
            }
        });
    }
}
