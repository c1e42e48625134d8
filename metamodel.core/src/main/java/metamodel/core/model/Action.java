package metamodel.core.model;

import java.util.List;
import metamodel.api.spec.Consent;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.Veto;
import metamodel.core.live.Checks;
import org.jspecify.annotations.Nullable;

/** The element for an action. */
final class Action extends Member implements ObjectAction {
    private final List<Parameter> parameters;

    Action(Specification owner, int index, TypeState.MemberState state) {
        super(owner, index, state);
        Parameter[] all = new Parameter[state.parameters().size()];
        for (int number = 0; number < all.length; number++) {
            all[number] = new Parameter(this, number, state.parameters().get(number));
        }
        parameters = List.of(all);
    }

    @Override
    public List<? extends Element> parameters() {
        return parameters;
    }

    @Override
    public FeatureType getFeatureType() {
        return FeatureType.ACTION;
    }

    @Override
    public List<ObjectActionParameter> getParameters() {
        return List.copyOf(parameters);
    }

    @Override
    public Consent isValid(Object target, @Nullable Object... arguments) {
        return Checks.consentOf(getVetoes(target, arguments));
    }

    @Override
    public List<Veto> getVetoes(Object target, @Nullable Object... arguments) {
        return behaviour().vetoesOfArguments(target, arguments);
    }

    @Override
    public @Nullable Object invoke(Object target, @Nullable Object... arguments) {
        return behaviour().invoke(target, arguments);
    }

    @Override
    public @Nullable Object invokeUnchecked(Object target, @Nullable Object... arguments) {
        return behaviour().invokeUnchecked(target, arguments);
    }
}
