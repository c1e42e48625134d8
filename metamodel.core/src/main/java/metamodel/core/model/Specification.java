package metamodel.core.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.ObjectTypeFacet;
import metamodel.api.facets.PluralFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Extension;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToManyAssociation;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spi.MemberMethod;
import metamodel.core.link.ClassKey;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.LinkedMethod;
import metamodel.core.link.Membership;
import metamodel.core.work.BuildThread;
import org.jspecify.annotations.Nullable;

/** The element for a class: one model's handle on a {@link TypeState}. Those of its members are made on demand. */
public final class Specification extends LiveType {
    private static final Extension[] NO_WRITERS = {};

    private TypeState state;
    private final Optional<ObjectSpecification> self = Optional.of(this);
    private volatile @Nullable List<Member> members;

    /** The extensions that have changed the type or a member through this handle. */
    private Extension[] writers = NO_WRITERS;

    Specification(Model model, TypeState state) {
        super(model, state.identifier(), state.facets());
        this.state = state;
    }

    /** Returns the state that this handle was made of. */
    TypeState state() {
        return state;
    }

    /** Shows a later state, which has the same members and perhaps more. */
    void moveTo(TypeState later) {
        state = later;
        writers = NO_WRITERS;
        show(later.facets());
        List<Member> handles = members;
        for (int i = 0; handles != null && i < later.members().size(); i++) {
            if (i < handles.size()) {
                handles.get(i).moveTo(later.members().get(i));
            } else {
                handles.add(Member.of(this, i, later.members().get(i)));
            }
        }
    }

    /** Returns the type as it is now, with further findings. That is the state that it was made of, if nothing was written. */
    public TypeState toState(List<Finding> raised) {
        return writers.length == 0 ? state : toState(state.links(), raised);
    }

    /** Returns the type as the factories have left it. */
    public TypeState toDeclaredState(boolean discovered, boolean skipsElementTypes) {
        return toState(Links.of(this, discovered, skipsElementTypes), model().raised());
    }

    private TypeState toState(Links links, List<Finding> raised) {
        List<Member> handles = members;
        TypeState.MemberState[] now = new TypeState.MemberState[handles == null ? 0 : handles.size()];
        for (int i = 0; handles != null && i < now.length; i++) {
            now[i] = handles.get(i).toState();
        }
        return new TypeState(
                state.type(),
                state.identifier(),
                state.membership(),
                links,
                facets(),
                handles == null ? state.members() : List.of(now),
                raised.isEmpty()
                        ? state.findings()
                        : Stream.concat(state.findings().stream(), raised.stream())
                                .toList());
    }

    /** Notes that the extension is about to change this type, or throws if it may not. */
    public void beginChange(Extension writer) {
        for (int i = writers.length - 1; i >= 0; i--) {
            if (writers[i] == writer) {
                return;
            }
        }
        model().requireWritable(this);
        writers = Arrays.copyOf(writers, writers.length + 1);
        writers[writers.length - 1] = writer;
    }

    public List<Extension> writers() {
        return List.of(writers);
    }

    public List<Member> members() {
        List<Member> known = members;
        return known != null ? known : makeMembers();
    }

    private synchronized List<Member> makeMembers() {
        if (members == null) {
            model().contents().noteType(key());
            List<Member> made = new ArrayList<>(state.members().size());
            for (TypeState.MemberState each : state.members()) {
                made.add(Member.of(this, made.size(), each));
            }
            members = made;
        }
        return members;
    }

    @Override
    public boolean isReached() {
        return isDeclaredInGuest() || model().contents().reaches(key());
    }

    @Override
    Specification specification() {
        return this;
    }

    @Override
    int position() {
        return 0;
    }

    /** Adds a member. Its id is interned, since the same ids occur in many classes. */
    public Member addMember(FeatureType kind, MemberMethod found) {
        return add(new TypeState.MemberState(
                kind,
                identify(kind, found.id().intern(), found.method()),
                (LinkedMethod) found.method(),
                null,
                FacetTable.EMPTY,
                kind == FeatureType.ACTION
                        ? Collections.nCopies(found.method().getParameters().size(), FacetTable.EMPTY)
                        : List.of()));
    }

    public Member mixIn(Member original) {
        if (BuildThread.runningExtension() == null
                || model().stage() != Stage.POST_PROCESSING
                || original.model() != model()) {
            throw new IllegalStateException("only a post-processor can mix a member in, during its call");
        }
        if (!original.getOwner().containsFacet(MixinFacet.class)) {
            throw new IllegalArgumentException(original + " is not a member of a mixin");
        }
        TypeState.MemberState copied = original.toState();
        return add(new TypeState.MemberState(
                copied.kind(),
                identify(copied.kind(), original.getId(), copied.method()),
                copied.method(),
                original.owner().key(),
                copied.facets(),
                copied.parameters()));
    }

    private Member add(TypeState.MemberState added) {
        beginChange(Objects.requireNonNull(BuildThread.runningExtension()));
        Member member = Member.of(this, members().size(), added);
        members().add(member);
        return member;
    }

    private Identifier identify(FeatureType kind, String id, MethodInfo method) {
        return kind == FeatureType.ACTION
                ? getIdentifier().action(id, method)
                : getIdentifier().association(id);
    }

    public ClassKey key() {
        return state.key();
    }

    public Membership membership() {
        return state.membership();
    }

    public boolean isInDomain() {
        return state.isInDomain();
    }

    /** Visits this element, each member, and each parameter. */
    public void forEachElement(Consumer<? super Element> visitor) {
        visitor.accept(this);
        for (Member member : members()) {
            visitor.accept(member);
            for (int number = 0; number < member.parameters().size(); number++) {
                visitor.accept(member.parameters().get(number));
            }
        }
    }

    Element elementAt(int position) {
        if (position == 0) {
            return this;
        }
        Member member = members().get(position / POSITIONS_PER_MEMBER - 1);
        int rest = position % POSITIONS_PER_MEMBER;
        return rest == 0 ? member : member.parameters().get(rest - 1);
    }

    Optional<ObjectSpecification> asOptional() {
        return self;
    }

    @Override
    Optional<ClassInfo> findUnseenType() {
        return Optional.empty();
    }

    @Override
    boolean isDeclaredInGuest() {
        return membership() == Membership.GUEST;
    }

    @Override
    Optional<SourceLocation> locate(Identifier subject) {
        LinkedClass type = state.type();
        if (subject.getMemberName().isEmpty()) {
            return type.getLocation();
        }
        return Stream.concat(
                        members().stream()
                                .filter(member -> member.getIdentifier().equals(subject))
                                .map(Member::getMethod),
                        type.getMethods().stream()
                                .filter(method -> method.getName().equals(subject.getMemberName())
                                        && getIdentifier()
                                                .action(method.getName(), method)
                                                .equals(subject)))
                .findFirst()
                .map(MethodInfo::getLocation)
                .orElseGet(type::getLocation);
    }

    @Override
    public MetaModel getMetaModel() {
        return model();
    }

    @Override
    public ClassInfo getClassInfo() {
        model().contents().noteType(key());
        return state.type();
    }

    @Override
    public String getFullIdentifier() {
        return key().name();
    }

    @Override
    public boolean isAbstract() {
        return state.type().isAbstract();
    }

    @Override
    public BeanSort getBeanSort() {
        SortFacet facet = getFacet(SortFacet.class);
        return facet == null ? BeanSort.UNKNOWN : facet.sort();
    }

    @Override
    public String getObjectType() {
        ObjectTypeFacet facet = getFacet(ObjectTypeFacet.class);
        return facet == null ? key().name() : facet.value();
    }

    @Override
    public String getSingularName() {
        NamedFacet facet = getFacet(NamedFacet.class);
        return facet == null ? getClassInfo().getSimpleName() : facet.value();
    }

    @Override
    public String getPluralName() {
        return lookupFacet(PluralFacet.class).map(PluralFacet::value).orElseGet(this::getSingularName);
    }

    @Override
    public Optional<ObjectSpecification> getSuperclass() {
        return state.type().getSuperclass().map(ClassKey::of).map(model()::of);
    }

    @Override
    public List<ObjectSpecification> getSupertypes() {
        return model().listOf(state.links().ancestors());
    }

    @Override
    public List<ObjectSpecification> getSubtypes() {
        return model().listOf(model().contents().subtypesOf(key()));
    }

    @Override
    public List<ObjectSpecification> getMixins() {
        List<ClassKey> mixins = new ArrayList<>(model().contents().mixinsOf(key()));
        for (ClassKey supertype : isInDomain() ? state.links().ancestors() : List.<ClassKey>of()) {
            mixins.addAll(model().contents().mixinsOf(supertype));
        }
        mixins.sort(Comparator.comparing(ClassKey::name));
        return model().listOf(mixins);
    }

    /** A stream that is only counted makes no handles. */
    @Override
    @SuppressWarnings("unchecked") // safe, since nothing can be added to a stream
    public Stream<ObjectMember> streamMembers() {
        return members == null && model().stage() == Stage.FROZEN
                ? IntStream.range(0, state.members().size())
                        .mapToObj(index -> members().get(index))
                : (Stream<ObjectMember>) (Stream<?>) members().stream();
    }

    @Override
    public Optional<ObjectMember> getMember(String id) {
        return find(id, null);
    }

    @Override
    public Optional<OneToOneAssociation> getProperty(String id) {
        return find(id, FeatureType.PROPERTY);
    }

    @Override
    public Optional<OneToManyAssociation> getCollection(String id) {
        return find(id, FeatureType.COLLECTION);
    }

    @Override
    public Optional<ObjectAction> getAction(String id) {
        return find(id, FeatureType.ACTION);
    }

    @SuppressWarnings("unchecked") // the kind decides the member's interface; the cast reuses its cached Optional
    private <M> Optional<M> find(String id, @Nullable FeatureType kind) {
        List<Member> all = members();
        for (int i = 0; i < all.size(); i++) {
            Member member = all.get(i);
            if (member.getId().equals(id) && (kind == null || member.getFeatureType() == kind)) {
                return (Optional<M>) member.asOptional();
            }
        }
        return Optional.empty();
    }
}
