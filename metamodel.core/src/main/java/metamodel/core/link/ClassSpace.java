package metamodel.core.link;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.source.ClassFinder;
import metamodel.core.source.ClassSource;
import metamodel.core.source.Domain;
import metamodel.core.work.BuildThread;
import metamodel.core.work.Signal;
import metamodel.core.work.Signals;
import metamodel.core.work.WeakIndex;
import org.jspecify.annotations.Nullable;

/**
 * Holds a key and a view for each class that a finder can reach, all read in the same dialect. Those of a bundle are held
 * weakly, so that they do not keep a bundle in memory after it has gone.
 */
public final class ClassSpace {
    private static final Set<String> PRIMITIVES =
            Set.of("void", "boolean", "byte", "char", "short", "int", "long", "float", "double");

    private volatile ClassFinder finder;
    private final Dialect dialect;
    private final Set<String> knownTypes = new HashSet<>();

    private final Map<String, String[]> spellings = new ConcurrentHashMap<>();
    private final WeakIndex<ClassSource, Scope> ofBundles = new WeakIndex<>();
    /**
     * The scope of the JDK, the plain domains and their class path. It outlives bundles, so it must not refer to any.
     */
    private final Scope plain;

    private final Signal resources = new Signal();
    private final Signals<String> methodAnnotations = new Signals<>();
    private final Set<ClassKey> brokenLinks = new LinkedHashSet<>();

    /** Whether a client has seen where a signature leads. That must then stay so, and new files need a new space. */
    private volatile boolean observed;

    private final List<String> containers;
    private final String[] containerNames;
    private final boolean mergesAnnotations;
    private final Set<String> problems = ConcurrentHashMap.newKeySet();

    public ClassSpace(ClassFinder finder, Dialect dialect) {
        this.finder = finder;
        this.dialect = dialect;
        plain = new Scope(this, finder.jdk());
        mergesAnnotations = dialect.mergesAnnotations();
        containers = dialect.containers().isEmpty() ? List.of("java.util.Collection") : dialect.containers();
        containerNames = containers.stream()
                .flatMap(name -> dialect.spell(name).stream())
                .toArray(String[]::new);
        dialect.knownTypes().forEach(name -> knownTypes.addAll(dialect.spell(name)));
    }

    /**
     * Gives each class whose file or supertype has changed a new view, and outdates what has read the old one. Returns
     * false, and changes nothing, if the domain needs a new space.
     */
    public synchronized boolean advanceTo(Domain domain) {
        ClassFinder newer = domain.finder();
        // A space never forgets a problem, though it may have been fixed.
        if (!problems.isEmpty() || newer == finder) {
            return problems.isEmpty();
        }
        if (observed || !finder.isWatched() || !newer.isWatched()) {
            return false;
        }
        Optional<Set<String>> edited = newer.namesEditedSince(finder);
        Map<ClassKey, ClassFinder.@Nullable Located> places = new HashMap<>();
        try {
            edited.map(names -> names.stream().map(plain::findKnown).filter(Objects::nonNull))
                    .orElseGet(() -> plain.keys().stream().filter(ClassKey::isReplaceable))
                    .forEach(key -> places.put(key, newer.locateOutsideBundles(key.name())));
        } catch (UnreadableException reportedByTheNewSpace) {
            return false;
        }
        List<ClassKey> changed = places.keySet().stream()
                .filter(key -> !Objects.equals(key.peek().file(), fileAt(places.get(key))))
                .toList();
        // What an annotation type implies is cached for every element that uses it.
        if (changed.stream().anyMatch(key -> key.isAnnotationType() || !key.isReplaceable())) {
            return false;
        }
        finder = newer;
        plain.forgetLayers();
        places.forEach((key, place) -> key.moveTo(place == null ? newer.jdk() : place.source()));
        changed.forEach(key -> key.replaceView(fileAt(places.get(key))));
        mendLinks();
        methodAnnotations.changeIf(
                annotation -> changed.stream().anyMatch(key -> key.peek().hasMethodWith(annotation)));
        if (edited.isEmpty()) {
            resources.change();
        }
        return true;
    }

    private static @Nullable ClassFile fileAt(ClassFinder.@Nullable Located place) {
        return place == null ? null : place.file();
    }

    void noteBrokenLink(ClassKey user) {
        brokenLinks.add(user);
    }

    /** A subtype of a changed class has changed too. Any other class that names it keeps its view. */
    private void mendLinks() {
        for (ClassKey user : List.copyOf(brokenLinks)) {
            if (user.peek().hasReplacedSupertype()) {
                user.replaceView(user.peek().file());
            }
        }
        brokenLinks.forEach(ClassKey::relink);
        brokenLinks.clear();
    }

    /** Returns true on a thread of a build. On any other, it notes that a client is following a link. */
    boolean observe() {
        if (Thread.currentThread() instanceof BuildThread) {
            return true;
        }
        if (!observed) {
            synchronized (this) {
                observed = true;
            }
        }
        return false;
    }

    boolean mayChange(String name, ClassSource holder, @Nullable ClassFile file) {
        return finder.isWatched() && (holder != finder.jdk() || (file == null && !isPrimitive(name)));
    }

    /** Changes whenever the text files beside the classes may have. */
    Signal resources() {
        return resources;
    }

    /** Changes when a class that has a method with the annotation does. */
    Signals<String> methodAnnotations() {
        return methodAnnotations;
    }

    /** Returns the keys of the domain's classes, in its order. */
    public Map<ClassKey, Membership> link(Domain domain) {
        Map<ClassKey, Membership> linked = new LinkedHashMap<>();
        for (Domain.Entry entry : domain.classes()) {
            linked.put(keyOf(entry), entry.acceptsUnannotated() ? Membership.INSIDE_UNANNOTATED : Membership.INSIDE);
        }
        return linked;
    }

    public ClassKey keyOf(Domain.Entry entry) {
        return keyOf(entry.source(), finder.asEdited(entry.source(), entry.file()));
    }

    /** Finds a class of the JDK, a plain domain or its class path. */
    public ClassKey keyOf(String className) {
        return plain.keyOf(className);
    }

    /** Returns the problems found so far, such as unreadable class files and cycles of inheritance. */
    public List<String> problems() {
        return problems.stream().sorted().toList();
    }

    void addProblem(String problem) {
        problems.add(problem);
    }

    boolean mergesAnnotations() {
        return mergesAnnotations;
    }

    /** Returns the class names of the container types, as this dialect spells them. */
    String[] containerNames() {
        return containerNames;
    }

    List<String> containers() {
        return containers;
    }

    /** Returns the annotation as the release means it, without the attributes that it lacks; null if it lacks the type. */
    ClassFile.@Nullable Annotation asRead(ClassFile.Annotation written) {
        if (dialect.unread().isEmpty() && dialect.meanings().isEmpty()) {
            return written;
        }
        Map<String, Object> values = new HashMap<>(written.values());
        values.keySet().removeIf(attribute -> dialect.unread().contains(written.type() + "#" + attribute));
        return dialect.unread().contains(written.type())
                ? null
                : new ClassFile.Annotation(written.type(), dialect.translate(written.type(), values));
    }

    boolean isKnown(String className) {
        return knownTypes.contains(className);
    }

    String[] spell(String name) {
        String[] known = spellings.get(name);
        if (known == null) {
            known = dialect.spell(name).toArray(new String[0]);
            spellings.put(name, known);
        }
        return known;
    }

    static boolean isPrimitive(String name) {
        return PRIMITIVES.contains(name);
    }

    private ClassKey keyOf(ClassSource source, ClassFile file) {
        Scope scope = source.isBundle() ? ofBundles.findOrMake(source, bundle -> new Scope(this, bundle)) : plain;
        return scope.keyOf(file.name(), source, file);
    }

    /**
     * Resolves a class name as the classes of the source would. If there is no such class, returns the key of a
     * missing one.
     */
    ClassKey find(ClassSource from, String name) {
        observe();
        try {
            ClassFinder.Located located = isPrimitive(name) ? null : finder.locate(from, name);
            if (located != null) {
                return keyOf(located.source(), located.file());
            }
        } catch (UnreadableException e) {
            addProblem(String.valueOf(e.getMessage()));
        }
        return plain.keyOf(name, finder.jdk(), null);
    }
}
