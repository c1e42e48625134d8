package metamodel.core.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.SortFacet;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Identifier;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.ProcessClassContext;
import metamodel.core.assembly.Candidate;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.Membership;
import metamodel.core.model.Member;
import metamodel.core.model.Specification;
import metamodel.core.work.BuildThread;
import metamodel.core.work.Job;
import metamodel.core.work.Step;
import org.jspecify.annotations.Nullable;

/** Runs the factories on one class: first on the class itself and then, if the model needs them, on its members. */
final class ClassIntrospection extends Context implements ProcessClassContext {
    /**
     * Every facet is credited to an extension. This one stands for the core, which installs
     * {@link UnclaimedMethodsFacet}.
     */
    private static final Extension CORE = new Extension("metamodel.core", "metamodel.core", "", "", "", "", List.of());

    private final @Nullable String beanName;
    private final Job job;
    private @Nullable MethodPool methods;
    private boolean trying;
    private boolean touched;

    ClassIntrospection(Specification spec, @Nullable String beanName, Factories factories, Job job) {
        super(factories, spec, spec);
        this.beanName = beanName;
        this.job = job;
    }

    @Override
    ClassIntrospection ofClass() {
        return this;
    }

    /** Notes that a factory has got hold of something that other factories write. */
    void touch() {
        touched = true;
    }

    boolean isTouched() {
        return touched;
    }

    MethodPool methods() {
        touch();
        if (methods == null) {
            methods = new MethodPool(spec().membership() == Membership.OUTSIDE ? List.of() : getCls().getMethods());
        }
        return methods;
    }

    MethodPool methodsToChange() {
        Optional.ofNullable(BuildThread.runningExtension()).ifPresent(spec()::beginChange);
        return methods();
    }

    /**
     * Shows the factories a class that others have processed already, to find out whether they {@linkplain #touch touch} it.
     * If they do not, they would not have changed it at their own place in the order either.
     */
    void tryOut(boolean withMembers) {
        touched = withMembers && factories().findMembers();
        trying = true;
        call(factories().forClasses(), spec().getIdentifier(), factory -> factory.process(this));
        if (!touched
                && factories().forMembers().size() + factories().forParameters().size() > 0) {
            spec().members().forEach(this::process);
        }
    }

    private void call(List<Step<FacetFactory>> steps, Identifier subject, Consumer<FacetFactory> call) {
        if (!trying) {
            job.callEach(steps, subject, call);
        } else if (!touched) {
            job.callEach(steps, subject, factory -> {
                try {
                    call.accept(factory);
                } catch (RuntimeException reportedWhenItRunsInEarnest) {
                    touch();
                }
            });
        }
    }

    /** Runs the factories on the class itself, and returns whether they discovered it. */
    boolean processClass() {
        call(factories().forClasses(), spec().getIdentifier(), factory -> factory.process(this));
        SortFacet sort = spec().getFacet(SortFacet.class);
        return sort != null && sort.discovered();
    }

    /** Runs the factories on the members, unless the class is of a sort that has none. */
    void processMembers(boolean discovered) {
        if (discovered && spec().isInDomain()) {
            ModelSize.checkMethods((LinkedClass) getCls());
        }
        BeanSort sort = spec().getBeanSort();
        if (spec().membership() != Membership.OUTSIDE && sort != BeanSort.VALUE && sort != BeanSort.BEAN) {
            addMembers();
        }
    }

    private void addMembers() {
        for (FeatureType kind : FeatureType.values()) {
            List<Member> members = new ArrayList<>();
            job.callEach(factories().findersOf(kind), spec().getIdentifier(), finder -> {
                for (MemberMethod found : finder.apply(this)) {
                    removeMethod(found.method());
                    members.add(spec().addMember(kind, found));
                }
            });
            members.forEach(this::process);
        }
        List<MethodInfo> left = getRemainingMethods();
        if (!left.isEmpty()) {
            Facet unclaimed = new UnclaimedMethodsFacet(left.stream()
                    .map(method -> new UnclaimedMethodsFacet.Unclaimed(
                            method,
                            factories().prefixOf(method.getName()),
                            methods().expectationOf(method)))
                    .toList());
            job.callEach(List.of(new Step<>(CORE, unclaimed)), spec().getIdentifier(), this::addFacet);
        }
    }

    private void process(Member member) {
        OfMember context = new OfMember(this, member);
        call(factories().forMembers(), member.getIdentifier(), factory -> factory.process(context));
        for (int i = 0; i < member.parameters().size(); i++) {
            OfParameter parameter = new OfParameter(this, member, i);
            call(
                    factories().forParameters(),
                    member.parameters().get(i).getIdentifier(),
                    factory -> factory.processParams(parameter));
        }
    }

    @Override
    public Optional<AnnotationInfo> getAnnotation(String type) {
        return getCls().getAnnotation(type);
    }

    @Override
    public boolean isInDomain() {
        return spec().isInDomain();
    }

    @Override
    public Optional<String> getBeanName() {
        return Optional.ofNullable(beanName);
    }

    @Override
    public boolean isUnannotatedAccepted() {
        return spec().membership() == Membership.INSIDE_UNANNOTATED;
    }

    @Override
    public List<MethodInfo> getRemainingMethods() {
        return methods().remaining();
    }

    @Override
    public void removeMethods(Predicate<MethodInfo> filter) {
        methodsToChange().removeIf(filter);
    }

    @Override
    public void ignoreMethods(Predicate<MethodInfo> filter) {
        methodsToChange().ignoreIf(filter);
    }

    @Override
    public boolean isReserved(MethodInfo method) {
        return !factories().prefixOf(method.getName()).isEmpty();
    }

    @Override
    public boolean applyFactory(String name) {
        Optional<Candidate> found = factories().findOptIn(name);
        methodsToChange();
        found.filter(any -> !trying)
                .ifPresent(candidate -> job.callNested(
                        new Step<>(candidate.extension(), candidate.instance()),
                        spec().getIdentifier(),
                        instance -> ((FacetFactory) instance.get()).process(this)));
        return found.isPresent();
    }
}
