package metamodel.core.builder;

import java.util.Collections;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.api.spec.Extension;
import metamodel.api.spi.FacetFactory;
import metamodel.core.assembly.Assembly;
import metamodel.core.assembly.Candidate;
import metamodel.core.link.ClassKey;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.Membership;
import metamodel.core.model.Model;
import metamodel.core.model.Specification;
import metamodel.core.model.Stage;
import metamodel.core.model.TypeState;
import metamodel.core.release.Switch;
import metamodel.core.work.Identity;
import metamodel.core.work.Job;
import metamodel.core.work.Result;
import metamodel.core.work.Signal;
import metamodel.core.work.Step;
import metamodel.core.work.Table;
import metamodel.core.work.Value;
import org.jspecify.annotations.Nullable;

/** What the factories make of each class. */
final class Declarations {
    /** Changes when a class gets another {@linkplain TypeState#hasShapeOf shape}. */
    final Signal shapes = new Signal();

    private final Inputs inputs;
    private final Map<Membership, Map<ClassKey, Subject>> subjects = new EnumMap<>(Membership.class);
    private final Table<Subject, TypeState> states = new Table<>();
    private final Value<List<Candidate>> optInFactories = new Value<>();

    /** The factories that every result which is not outdated takes into account. */
    private List<Step<FacetFactory>> applied = List.of();

    private @Nullable Factories factories;
    private List<Set<Subject>> inUse = List.of();

    /** A class in one of its roles. */
    static final class Subject {
        private final ClassKey key;
        private final Membership membership;
        private @Nullable String beanName;

        /** Whether the model needs its members even if the factories do not discover it. */
        private boolean referredTo;

        private boolean hasMembers;
        private List<Extension> writers = List.of();

        private Subject(ClassKey key, Membership membership) {
            this.key = key;
            this.membership = membership;
        }
    }

    Declarations(Inputs inputs) {
        this.inputs = inputs;
    }

    /**
     * Outdates the classes to which a factory that has gone wrote something. A new factory is shown every other class,
     * and outdates those that it would touch.
     */
    void use(Assembly assembly, Job job) {
        optInFactories.set(assembly.optInFactories());
        List<Step<FacetFactory>> now = assembly.factories();
        if (factories != null && applied.equals(now)) {
            return;
        }
        factories = new Factories(now, inputs.basis, optInFactories);
        List<Extension> gone = applied.stream()
                .filter(step -> !now.contains(step))
                .map(Step::extension)
                .toList();
        Factories added = new Factories(
                now.stream().filter(step -> !applied.contains(step)).toList(), inputs.basis, optInFactories);
        applied = now;
        List<Subject> all = states.keys();
        Set<Subject> unseen = ConcurrentHashMap.newKeySet();
        unseen.addAll(all);
        try {
            job.forEach(all, subject -> {
                outdateIfAffected(subject, gone, added, job);
                unseen.remove(subject);
            });
        } finally {
            // If the build is dropped, the classes that it has not come to must not pass for up to date.
            unseen.forEach(subject -> states.get(subject).outdate());
        }
    }

    private void outdateIfAffected(Subject subject, List<Extension> gone, Factories added, Job job) {
        Result<TypeState> result = states.get(subject);
        if (result.isOutdated() || !Collections.disjoint(gone, subject.writers)) {
            result.outdate();
        } else if (!added.steps().isEmpty()) {
            ClassIntrospection trial = introspectionOf(subject, result.peek(), added, job);
            result.compute(() -> {
                trial.tryOut(subject.hasMembers);
                return result.peek();
            });
            if (trial.isTouched()) {
                result.outdate();
            }
        }
    }

    /** Returns the subject for a class, which is outdated if it lacks what is asked for. */
    Subject subjectOf(ClassKey key, Membership membership, boolean referredTo) {
        Subject subject = subjects.computeIfAbsent(membership, first -> new IdentityHashMap<>())
                .computeIfAbsent(key, first -> new Subject(key, membership));
        String beanName = inputs.application.peek().getBeanName(key.peek()).orElse(null);
        Result<TypeState> result = states.add(subject);
        if (!Objects.equals(beanName, subject.beanName) || (referredTo && !subject.hasMembers)) {
            result.outdate();
        }
        subject.beanName = beanName;
        subject.referredTo |= referredTo;
        return subject;
    }

    Result<TypeState> resultOf(Subject subject) {
        return states.get(subject);
    }

    /** Runs the factories on those of the classes that are outdated. */
    void refresh(List<Subject> some, Job job) {
        job.forEach(some.stream().filter(each -> states.get(each).isOutdated()).toList(), subject -> {
            Result<TypeState> result = states.get(subject);
            TypeState before = result.find();
            result.compute(() -> declare(subject, job));
            if (before != null && !before.hasShapeOf(result.peek())) {
                shapes.change();
            }
        });
    }

    List<Subject> due() {
        return states.due();
    }

    private TypeState declare(Subject subject, Job job) {
        LinkedClass type = subject.key.follow();
        ClassIntrospection introspection = introspectionOf(
                subject, TypeState.blank(type, subject.membership), Objects.requireNonNull(factories), job);
        boolean discovered = introspection.processClass();
        boolean withMembers = discovered || subject.referredTo;
        if (withMembers) {
            introspection.processMembers(discovered);
        }
        Specification spec = introspection.spec();
        TypeState declared = spec.toDeclaredState(discovered, inputs.basis.isOn(Switch.SKIP_ELEMENT_TYPES));
        ((Model) spec.getMetaModel()).freeze();
        subject.hasMembers = withMembers;
        subject.writers = spec.writers();
        return declared;
    }

    private ClassIntrospection introspectionOf(Subject subject, TypeState from, Factories with, Job job) {
        return new ClassIntrospection(
                inputs.newModel(inputs, Stage.INTROSPECTING).restrictTo(from), subject.beanName, with, job);
    }

    /** Forgets the classes that no index has used. */
    void keepOnly(List<Set<Subject>> used) {
        if (!Identity.sameElements(inUse, used)) {
            for (Subject subject : states.keys()) {
                if (used.stream().noneMatch(some -> some.contains(subject))) {
                    states.remove(subject);
                    Objects.requireNonNull(subjects.get(subject.membership)).remove(subject.key);
                }
            }
            inUse = used;
        }
        states.prune();
    }
}
