package metamodel.core.model;

import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.DynamicDescriptionFacet;
import metamodel.api.facets.DynamicNameFacet;
import metamodel.api.spec.Consent;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Where;
import metamodel.core.live.Behaviour;
import metamodel.core.live.Call;
import metamodel.core.live.Checks;
import org.jspecify.annotations.Nullable;

/** What properties, collections and actions share. */
public abstract class Member extends Feature implements ObjectMember {
    private final Specification owner;
    private final int index;
    private TypeState.MemberState state;

    /** Made by the first look-up and kept, so that later ones allocate nothing. Two threads may each make one, harmlessly. */
    private Optional<Member> self = Optional.empty();

    private @Nullable Behaviour behaviour;

    Member(Specification owner, int index, TypeState.MemberState state) {
        super(owner.model(), state.identifier(), state.facets());
        this.owner = owner;
        this.index = index;
        this.state = state;
    }

    static Member of(Specification owner, int index, TypeState.MemberState state) {
        return switch (state.kind()) {
            case PROPERTY -> new Property(owner, index, state);
            case COLLECTION -> new CollectionMember(owner, index, state);
            case ACTION -> new Action(owner, index, state);
        };
    }

    final void moveTo(TypeState.MemberState later) {
        state = later;
        show(later.facets());
        for (int i = 0; i < parameters().size(); i++) {
            parameters().get(i).show(later.parameters().get(i));
        }
    }

    /** Returns the member with the facets that it has now. That is the state that it was made of, if they are the same. */
    final TypeState.MemberState toState() {
        List<? extends Element> parameters = parameters();
        boolean same = true;
        for (int i = 0; i < parameters.size(); i++) {
            same &= parameters.get(i).facets() == state.parameters().get(i);
        }
        return same && facets() == state.facets()
                ? state
                : new TypeState.MemberState(
                        state.kind(),
                        state.identifier(),
                        state.method(),
                        state.mixin(),
                        facets(),
                        same
                                ? state.parameters()
                                : List.copyOf(
                                        parameters.stream().map(Element::facets).toList()));
    }

    @Override
    final int position() {
        return (index + 1) * POSITIONS_PER_MEMBER;
    }

    public List<? extends Element> parameters() {
        return List.of();
    }

    final Specification owner() {
        return owner;
    }

    final Optional<Member> asOptional() {
        Optional<Member> known = self;
        if (known.isEmpty()) {
            known = Optional.of(this);
            self = known;
        }
        return known;
    }

    /**
     * Returns a missing supertype, since that might exclude the method from the model. Returns nothing if the method or
     * its field is annotated, because a supertype cannot exclude it then.
     */
    @Override
    final Optional<ClassInfo> findUnseenType() {
        ClassInfo declaring = getMixin().orElse(owner).getClassInfo();
        boolean annotated = !state.method().getDeclaredAnnotations().isEmpty()
                || declaring.getFields().stream()
                        .anyMatch(field -> field.getName().equals(getId())
                                && !field.getDeclaredAnnotations().isEmpty());
        return annotated
                ? Optional.empty()
                : declaring.getMissingTypes().stream().findFirst();
    }

    @Override
    final Specification specification() {
        return owner;
    }

    @Override
    final boolean isDeclaredInGuest() {
        return (state.mixin() == null ? owner : model().of(state.mixin())).isDeclaredInGuest();
    }

    @Override
    final Optional<SourceLocation> locate(Identifier subject) {
        return subject.getMemberName().equals(getId()) ? state.method().getLocation() : owner.locate(subject);
    }

    @Override
    final String defaultName() {
        return getId();
    }

    @Override
    final Call begin(Object target, @Nullable Object... pending) {
        return new Call(model().live(), this, this, target).withArguments(pending);
    }

    /** It is kept once the facets can no longer change. Two threads may each make one, harmlessly. */
    final Behaviour behaviour() {
        Behaviour known = behaviour;
        if (known == null) {
            known = new Behaviour(model().live(), this);
            behaviour = model().stage() == Stage.FROZEN ? known : null;
        }
        return known;
    }

    @Override
    public final List<InstalledFacet> getChain() {
        return Behaviour.chainOf(this);
    }

    @Override
    public final String getId() {
        return getIdentifier().getMemberName();
    }

    @Override
    public final ObjectSpecification getOwner() {
        return owner;
    }

    @Override
    public final MethodInfo getMethod() {
        return state.method();
    }

    @Override
    public final TypeInfo getType() {
        return state.method().getReturnType();
    }

    @Override
    public final Optional<ObjectSpecification> getMixin() {
        return state.mixin() == null
                ? Optional.empty()
                : model().of(state.mixin()).asOptional();
    }

    @Override
    public final String getName(Object target) {
        try (Call call = begin(target)) {
            return call.evaluate(DynamicNameFacet.class, DynamicNameFacet::name).orElseGet(this::getName);
        }
    }

    @Override
    public final Optional<String> getDescription(Object target) {
        try (Call call = begin(target)) {
            return call.evaluate(DynamicDescriptionFacet.class, DynamicDescriptionFacet::description)
                    .or(this::getDescription);
        }
    }

    @Override
    public final Consent isVisible(Object target, Where where) {
        try (Call call = begin(target).in(where)) {
            return Checks.visible(call);
        }
    }

    @Override
    public final Consent isUsable(Object target, Where where) {
        try (Call call = begin(target).in(where)) {
            return Checks.usable(call);
        }
    }
}
