package metamodel.core.model;

import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.Interaction;
import metamodel.api.spec.Consent;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectActionParameter;
import metamodel.core.live.Call;
import metamodel.core.live.Checks;
import org.jspecify.annotations.Nullable;

/** The element for a parameter of an action. */
final class Parameter extends Feature implements ObjectActionParameter {
    private final Action action;
    private final int number;

    Parameter(Action action, int number, Object[] facets) {
        super(action.model(), action.getIdentifier(), facets);
        this.action = action;
        this.number = number;
    }

    /** It is made from the action's on each call, since few are asked for and a domain has many parameters. */
    @Override
    public Identifier getIdentifier() {
        return action.getIdentifier().parameter(number);
    }

    @Override
    int position() {
        return action.position() + 1 + number;
    }

    @Override
    Optional<ClassInfo> findUnseenType() {
        return action.findUnseenType();
    }

    @Override
    Specification specification() {
        return action.specification();
    }

    @Override
    boolean isDeclaredInGuest() {
        return action.isDeclaredInGuest();
    }

    @Override
    Optional<SourceLocation> locate(Identifier subject) {
        return action.locate(subject);
    }

    @Override
    String defaultName() {
        return action.getMethod().getParameters().get(number).getName().orElse("arg" + number);
    }

    @Override
    Call begin(Object target, @Nullable Object... pending) {
        return new Call(model().live(), this, action, target).withArguments(pending);
    }

    @Override
    public ObjectAction getAction() {
        return action;
    }

    @Override
    public int getNumber() {
        return number;
    }

    @Override
    public TypeInfo getType() {
        return action.getMethod().getParameters().get(number).getType();
    }

    @Override
    public boolean isMandatory() {
        return needsValue();
    }

    @Override
    public Consent isVisible(Object target, @Nullable Object... pending) {
        try (Call call = begin(target, pending)) {
            return Checks.visible(call);
        }
    }

    @Override
    public Consent isUsable(Object target, @Nullable Object... pending) {
        try (Call call = begin(target, pending)) {
            return Checks.usable(call);
        }
    }

    @Override
    public Consent isValid(Object target, @Nullable Object... pending) {
        try (Call call = begin(target, pending)) {
            call.proposing(Interaction.Intent.SET, call.getArguments().get(number));
            return Checks.consentOf(Checks.vetoes(call));
        }
    }

    @Override
    public List<Object> getChoices(Object target, @Nullable Object... pending) {
        return choices(target, pending);
    }

    @Override
    public List<Object> getAutoComplete(Object target, String search, @Nullable Object... pending) {
        return autoComplete(target, search, pending);
    }

    @Override
    public Optional<Object> getDefault(Object target, @Nullable Object... pending) {
        return defaultValue(target, pending);
    }
}
