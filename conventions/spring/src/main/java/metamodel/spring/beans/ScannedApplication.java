package metamodel.spring.beans;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Application;
import metamodel.api.spec.Bean;
import metamodel.api.spec.MetaModel;

/** The result of a scan. */
final class ScannedApplication implements Application {
    private final List<Bean> beans;
    /** This and {@link #modules} know classes by their keys, since the scan outlasts a save. */
    private final Map<Object, String> names = new HashMap<>();

    private final Map<ClassInfo, String> unloaded;
    private final List<ClassInfo> libraryClasses = new ArrayList<>();
    private final List<ClassInfo> refiners;
    private final Set<String> switchedOff;
    private final Proxies proxies;
    private final List<String> problems;
    private final List<String> notices;

    /** The clashes in which a class of the domain has a part. */
    final List<Registry.Clash> clashes;

    /** For each loaded class of the domain, the module of the domain that scans for it or imports it. */
    private final Map<Object, ClassInfo> modules = new HashMap<>();

    private final Optional<ClassInfo> mainClass;

    /** Only a whole application has one. */
    final Optional<PersistenceUnit> persistenceUnit;

    /** What to do about each key that the framework ignores. */
    final Map<String, String> deadSettings;

    ScannedApplication(
            Sources sources,
            Registry registry,
            Map<ClassInfo, String> unloaded,
            Set<ClassInfo> switchedOff,
            Optional<ClassInfo> mainClass,
            Map<String, String> deadSettings) {
        this.deadSettings = deadSettings;
        this.switchedOff = switchedOff.stream().map(ClassInfo::getName).collect(Collectors.toSet());
        this.mainClass = mainClass;
        this.unloaded = Collections.unmodifiableMap(unloaded);
        beans = registry.beans();
        List<ClassInfo> configurations = new ArrayList<>();
        registry.classes().forEach((type, definition) -> {
            names.put(type.getKey(), definition.name);
            boolean inDomain = sources.context.isInDomain(type);
            if (inDomain && !definition.parents.isEmpty()) {
                definition
                        .lineage()
                        .skip(1)
                        .filter(sources.stereotypes::isModule)
                        .filter(sources.context::isInDomain)
                        .findFirst()
                        .ifPresent(module -> modules.put(type.getKey(), module));
            }
            if (sources.annotations.has(type, Spring.CONFIGURATION)) {
                configurations.add(type);
            } else if (!inDomain && (mainClass.isPresent() || sources.isOwn(type))) {
                // Which of the framework's modules there are is the application's choice, and not that of one of its
                // parts.
                libraryClasses.add(type);
            }
        });
        clashes = registry.clashes.stream()
                .filter(clash -> Stream.of(clash.first(), clash.second())
                        .map(Registry::originOf)
                        .anyMatch(sources.context::isInDomain))
                .toList();
        refiners = refinersAmong(beans);
        proxies = new Proxies(configurations, beans, sources);
        persistenceUnit = mainClass.flatMap(any -> PersistenceUnit.of(configurations, beans, sources));
        problems = List.copyOf(sources.problems);
        notices = List.copyOf(sources.notices);
    }

    /** A method that returns the framework's interface is known by the class that has it. */
    private List<ClassInfo> refinersAmong(List<Bean> all) {
        return all.stream()
                .filter(bean -> !isOfFramework(Registry.originOf(bean)) && Applib.isRefiner(bean.type()))
                .map(bean ->
                        isOfFramework(bean.type()) && bean.type().isAbstract() ? Registry.originOf(bean) : bean.type())
                .filter(type -> !isOfFramework(type))
                .distinct()
                .toList();
    }

    /** Returns the result of this bundle's scanner, unless another one has replaced it. */
    static Optional<ScannedApplication> of(MetaModel model) {
        return model.getApplication() instanceof ScannedApplication scanned ? Optional.of(scanned) : Optional.empty();
    }

    /** Returns the module that loads the class, or else the main class. */
    Optional<ClassInfo> moduleFor(ClassInfo type) {
        return Optional.ofNullable(modules.get(type.getKey())).or(() -> mainClass);
    }

    @Override
    public List<Bean> getBeans() {
        return beans;
    }

    @Override
    public Optional<String> getBeanName(ClassInfo type) {
        return Optional.ofNullable(names.get(type.getKey()));
    }

    @Override
    public Map<ClassInfo, String> getUnloaded() {
        return unloaded;
    }

    /** The annotations of a bean's superclass count as the bean's own. A part of an application may yet be imported. */
    @Override
    public boolean isLeftOut(String className) {
        return (mainClass.isPresent() || switchedOff.contains(className))
                && beans.stream()
                        .noneMatch(bean -> bean.factory() == null && bean.type().isSubtypeOf(className));
    }

    @Override
    public List<ClassInfo> getLibraryClasses() {
        return Collections.unmodifiableList(libraryClasses);
    }

    @Override
    public boolean isOfFramework(ClassInfo type) {
        return Applib.isOfFramework(type.getName());
    }

    @Override
    public Optional<String> findProxyCause(ClassInfo type) {
        return proxies.causeOf(type);
    }

    @Override
    public List<ClassInfo> getRefiners() {
        return refiners;
    }

    @Override
    public List<String> getProblems() {
        return problems;
    }

    @Override
    public List<String> getNotices() {
        return notices;
    }
}
