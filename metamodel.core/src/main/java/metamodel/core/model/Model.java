package metamodel.core.model;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Application;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.DeficiencyFacet;
import metamodel.api.spec.Extension;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import metamodel.core.link.ClassKey;
import metamodel.core.link.LinkedClass;
import metamodel.core.live.Instances;
import metamodel.core.live.LiveModel;
import metamodel.core.live.Services;
import metamodel.core.work.BuildThread;
import org.jspecify.annotations.Nullable;

/**
 * Light handles on some {@link Contents}, each made when it is first asked for. Every computation has a model of its own,
 * which collects what the extensions write. The last one of a build is frozen and published.
 */
public final class Model implements MetaModel {
    private final String name;
    private final Settings settings;
    private final Release release;
    private final Services services;
    private final Map<ClassKey, Specification> handles = new ConcurrentHashMap<>();
    private final List<Finding> raised = new ArrayList<>();
    private Contents contents;
    private volatile Stage stage;
    private volatile @Nullable LiveModel live;
    private @Nullable List<ObjectSpecification> ofDomain;
    private @Nullable ClassKey only;

    /** Null in the model of a computation, which only collects its findings. */
    private @Nullable Findings findings;

    public Model(String name, Settings settings, Release release, Services services, Contents contents, Stage stage) {
        this.name = name;
        this.settings = settings;
        this.release = release;
        this.services = services;
        this.contents = contents;
        this.stage = stage;
    }

    public static Model empty() {
        return new Model(
                "", Settings.EMPTY, RulePolicy.NONE.release(), Services.of(List.of()), Snapshot.EMPTY, Stage.FROZEN);
    }

    /** Returns the handle on the one type that extensions may change in this model. */
    public Specification restrictTo(TypeState type) {
        Specification spec = new Specification(this, type);
        only = type.key();
        handles.put(only, spec);
        return spec;
    }

    /** Returns the state of each type that an extension has changed. */
    public Map<ClassKey, TypeState> changes() {
        Map<ClassKey, List<Finding>> byType = raised.stream().collect(Collectors.groupingBy(Finding::type));
        Map<ClassKey, TypeState> changes = new IdentityHashMap<>();
        handles.forEach((key, spec) -> {
            TypeState now = spec.toState(byType.getOrDefault(key, List.of()));
            if (now != spec.state()) {
                changes.put(key, now);
            }
        });
        return changes;
    }

    /** Returns what extensions have raised. */
    public List<Finding> raised() {
        return List.copyOf(raised);
    }

    /** Shows a later state of the same types, through the handles that have been made so far. */
    public void moveTo(Snapshot later, Stage next) {
        contents = later;
        stage = next;
        raised.clear();
        handles.forEach((key, spec) -> spec.moveTo(Objects.requireNonNull(later.stateOf(key))));
    }

    /**
     * Makes this the model that turns findings into deficiencies. It begins with those of the factories and
     * post-processors, to which every type counted as reached.
     */
    public void beginJudging(Snapshot whole) {
        Findings judged = new Findings(this);
        findings = judged;
        moveTo(whole.with(Overview.beforeRules(whole.index())), Stage.VALIDATING);
        for (TypeState type : whole.states()) {
            for (int i = 0; i < type.findings().size(); i++) {
                judged.judge(type.findings().get(i));
            }
        }
        contents = whole;
    }

    public void add(Finding found) {
        if (findings == null) {
            raised.add(found);
        } else {
            findings.judge(found);
        }
    }

    /** Adds deficiencies of classes that are not in the model. Call it before the model is published. */
    public void addOfAbsentTypes(List<Deficiency> found) {
        found.forEach(each -> Objects.requireNonNull(findings).keep(null, each));
    }

    public List<Deficiency> deficiencies() {
        return (findings == null ? judge(raised.stream()) : findings).all();
    }

    @Nullable
    DeficiencyFacet deficienciesOf(Element element) {
        if (findings != null) {
            return findings.facetOf(element);
        }
        Specification spec = element.specification();
        contents.noteType(spec.key());
        List<Finding> before = spec.state().findings();
        return before.isEmpty() && raised.isEmpty()
                ? null
                : judge(Stream.concat(before.stream(), raised.stream())
                                .filter(each -> each.type() == spec.key() && each.position() == element.position()))
                        .facetOf(element);
    }

    private Findings judge(Stream<Finding> some) {
        Findings judged = new Findings(this);
        some.forEach(judged::judge);
        return judged;
    }

    void requireWritable(Specification spec) {
        if (only != null && only != spec.key()) {
            throw new IllegalStateException("a local post-processor can change only the type that it is given");
        }
        contents.noteType(spec.key());
    }

    public void freeze() {
        contents = contents.settled();
        stage = Stage.FROZEN;
        if (live != null) {
            live.freeze();
        }
    }

    /**
     * Makes every checked call on a live object refuse. What is missing may be the very facet that would have refused
     * it, and a client need not have read the verdict.
     */
    public void refuseCalls(String reason) {
        live().refuseCalls(reason);
    }

    Stage stage() {
        return stage;
    }

    public Contents contents() {
        return contents;
    }

    RulePolicy rules() {
        return contents.rules();
    }

    boolean loads(ClassKey type) {
        return contents.index().loads(type);
    }

    Optional<Reach.Route> routeTo(Specification spec) {
        return contents.overview().routeTo(spec.key());
    }

    LiveModel live() {
        LiveModel known = live;
        return known != null ? known : makeLive();
    }

    private synchronized LiveModel makeLive() {
        if (live == null) {
            LiveModel made = new LiveModel(this, services);
            if (stage == Stage.FROZEN) {
                made.freeze();
            }
            live = made;
        }
        return live;
    }

    private @Nullable Specification find(@Nullable ClassKey key) {
        Specification known = key == null ? null : handles.get(key);
        TypeState state = key == null || known != null ? null : contents.stateOf(key);
        if (state == null) {
            return known;
        }
        Specification made = new Specification(this, state);
        return Objects.requireNonNullElse(handles.putIfAbsent(state.key(), made), made);
    }

    public Specification of(ClassKey type) {
        Specification spec = find(type);
        if (spec == null) {
            throw new IllegalStateException("the model has no specification for " + type.name()
                    + "; a factory cannot look at other specifications, but a post-processor can");
        }
        return spec;
    }

    /** Returns a list that makes its handles as they are asked for. */
    List<ObjectSpecification> listOf(List<ClassKey> types) {
        return new Handles(this, types);
    }

    @Override
    public List<ObjectSpecification> getSpecifications() {
        List<ObjectSpecification> known = ofDomain;
        if (known == null) {
            known = listOf(contents.index().ofDomain());
            ofDomain = known;
        }
        return known;
    }

    @Override
    public List<ObjectSpecification> getLibrarySpecifications() {
        return listOf(contents.index().ofLibraries().stream()
                .filter(contents.overview()::reaches)
                .toList());
    }

    @Override
    public Optional<ObjectSpecification> getSpecification(String className) {
        List<ClassKey> named = contents.index().named(className);
        return found(named.isEmpty() ? null : named.get(0));
    }

    @Override
    public Optional<ObjectSpecification> getSpecification(Class<?> type) {
        ClassKey possible = null;
        List<ClassKey> named = contents.index().named(type.getTypeName());
        for (int i = 0; i < named.size(); i++) {
            LinkedClass linked = of(named.get(i)).state().type();
            if (linked.hasFile() && linked.source().defines(type)) {
                return found(named.get(i));
            }
            if (possible == null && (!linked.hasFile() || linked.source().mayDefine(type))) {
                possible = named.get(i);
            }
        }
        return found(possible);
    }

    @Override
    public Optional<ObjectSpecification> getSpecification(ClassInfo type) {
        return found(type instanceof LinkedClass linked ? linked.getKey() : null);
    }

    @Override
    public Optional<ObjectSpecification> getSpecificationByObjectType(String objectType) {
        return found(contents.overview().withObjectType(objectType));
    }

    private Optional<ObjectSpecification> found(@Nullable ClassKey key) {
        Specification spec = find(key);
        return spec == null ? Optional.empty() : spec.asOptional();
    }

    @Override
    public List<FacetHolder> getElements(String identifier) {
        List<FacetHolder> found = new ArrayList<>();
        for (ClassKey key : contents.index().named(identifier.split("#", -1)[0])) {
            of(key).forEachElement(element -> {
                String text = element.toString();
                if (text.equals(identifier) || text.replace("()", "").equals(identifier)) {
                    found.add(element);
                }
            });
        }
        return List.copyOf(found);
    }

    @Override
    public Application getApplication() {
        return contents.application();
    }

    @Override
    public String getModelName() {
        return name;
    }

    @Override
    public Settings getSettings() {
        return settings;
    }

    @Override
    public Release getRelease() {
        return release;
    }

    @Override
    public Optional<ObjectSpecification> getSpecificationOf(Object object) {
        return Instances.specificationOf(object, this);
    }

    @Override
    public String titleOf(Object object) {
        return Instances.titleOf(object, this);
    }

    @Override
    public boolean isVisible(Object object) {
        return live().isVisible(object);
    }

    @Override
    public List<String> getUnsatisfiedInjections() {
        return live().unsatisfiedInjections();
    }

    @Override
    public List<LayoutNode> getMenuBars() {
        return Pages.menuBarsOf(this);
    }

    @Override
    public SortedMap<String, String> getFiles() {
        return contents.files();
    }

    @Override
    public void addDeficiency(Identifier element, Deficiency.Severity severity, String message, SourceLocation place) {
        Extension running = BuildThread.runningExtension();
        if (running == null || stage != Stage.VALIDATING) {
            throw new IllegalStateException(
                    "only a rule can raise a deficiency on the model, on the thread that calls it");
        }
        add(new Finding(
                running,
                null,
                0,
                "",
                Objects.requireNonNull(element),
                Objects.requireNonNull(severity),
                Objects.requireNonNull(message),
                Objects.requireNonNull(place)));
    }
}
