package metamodel.core.model;

import java.util.List;
import metamodel.api.facets.Interaction;
import metamodel.api.spec.Consent;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.api.spec.Veto;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.LinkedMethod;
import org.jspecify.annotations.Nullable;

/** The element for an action. */
final class Action extends Member implements ObjectAction {
    private final List<Parameter> parameters;
    private volatile @Nullable Boolean hasPluralParameter;

    Action(Specification owner, Identifier identifier, LinkedMethod method, @Nullable LinkedClass mixinClass) {
        super(owner, identifier, method, mixinClass);
        Parameter[] all = new Parameter[method.getParameters().size()];
        for (int number = 0; number < all.length; number++) {
            all[number] = new Parameter(this, number);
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
        return Call.consentOf(getVetoes(target, arguments));
    }

    @Override
    public List<Veto> getVetoes(Object target, @Nullable Object... arguments) {
        requireOneForEachParameter(arguments);
        try (Call call = begin(target, arguments)) {
            // Check the types of all arguments first, since the supporting method of one parameter may take the others
            // too.
            List<Veto> misfits = call.misfits(parameters);
            if (!misfits.isEmpty()) {
                return misfits;
            }
            List<Veto> vetoes = parameters.stream()
                    .filter(parameter -> !isEmptyAndUnavailable(parameter, target, arguments))
                    .flatMap(parameter -> parameter.vetoes(target, arguments).stream())
                    .toList();
            return vetoes.isEmpty()
                    ? call.proposing(Interaction.Intent.INVOKE, null).vetoes(this)
                    : vetoes;
        }
    }

    /**
     * Tells whether the argument is null and its parameter hidden or disabled. The user could not have entered a value
     * then, so the parameter is not validated.
     */
    private static boolean isEmptyAndUnavailable(Parameter parameter, Object target, @Nullable Object[] arguments) {
        return arguments[parameter.getNumber()] == null
                && !(parameter.isVisible(target, arguments).isAllowed()
                        && parameter.isUsable(target, arguments).isAllowed());
    }

    @Override
    public @Nullable Object invoke(Object target, @Nullable Object... arguments) {
        enforce(target, () -> getVetoes(target, arguments));
        try (Call call = begin(target, arguments)) {
            return call.call(getMethod());
        }
    }

    @Override
    public @Nullable Object invokeUnchecked(Object target, @Nullable Object... arguments) {
        requireOneForEachParameter(arguments);
        if (!hasPluralParameter()) {
            return callMethod(target, arguments);
        }
        // The call converts each collection to the type that its parameter declares.
        try (Call call = begin(target, arguments)) {
            return callMethod(target, call.getArguments().toArray());
        }
    }

    /** The answer is kept, because finding it costs more than most invocations. */
    private boolean hasPluralParameter() {
        if (hasPluralParameter == null) {
            hasPluralParameter = parameters.stream().anyMatch(Parameter::isPlural);
        }
        return hasPluralParameter;
    }

    private void requireOneForEachParameter(@Nullable Object[] arguments) {
        if (arguments.length != parameters.size()) {
            throw new IllegalArgumentException(
                    this + " takes " + parameters.size() + " arguments, not " + arguments.length);
        }
    }
}
