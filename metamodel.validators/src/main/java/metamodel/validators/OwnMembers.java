package metamodel.validators;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;

/** The members of a type without the mixed-in ones, whose faults are reported once, on the mixin. */
final class OwnMembers {
    private OwnMembers() {}

    static Stream<ObjectMember> of(ObjectSpecification spec) {
        return spec.streamMembers().filter(member -> member.getMixin().isEmpty());
    }

    /** Visits a type's own properties and collections, and the parameters of its own actions. */
    static void forEachAssociationAndParameter(ObjectSpecification spec, Consumer<ObjectFeature> visitor) {
        spec.streamMembers().forEach(member -> {
            if (member.getMixin().isPresent()) {
                return;
            }
            if (member instanceof ObjectAction action) {
                List<ObjectActionParameter> parameters = action.getParameters();
                for (int i = 0; i < parameters.size(); i++) {
                    visitor.accept(parameters.get(i));
                }
            } else {
                visitor.accept(member);
            }
        });
    }
}
