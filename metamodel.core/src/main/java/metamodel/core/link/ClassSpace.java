package metamodel.core.link;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.source.ClassFinder;
import metamodel.core.source.ClassSource;
import metamodel.core.source.Domain;
import metamodel.core.work.WeakIndex;
import org.jspecify.annotations.Nullable;

/** Holds the one view of each class that a finder can reach, read in one dialect. The views of a source go with it. */
public final class ClassSpace {
    private static final Set<String> PRIMITIVES =
            Set.of("void", "boolean", "byte", "char", "short", "int", "long", "float", "double");

    private final ClassFinder finder;
    private final Dialect dialect;
    private final Set<String> knownTypes = new HashSet<>();

    private final Map<String, List<String>> spellings = new ConcurrentHashMap<>();
    private final WeakIndex<ClassSource, Scope> scopes = new WeakIndex<>();
    private final Scope ofJdk;
    private final Map<String, LinkedClass> withoutFile = new ConcurrentHashMap<>();
    private final Set<String> problems = ConcurrentHashMap.newKeySet();

    public ClassSpace(ClassFinder finder, Dialect dialect) {
        this.finder = finder;
        this.dialect = dialect;
        ofJdk = scopeOf(finder.jdk());
        dialect.knownTypes().forEach(name -> knownTypes.addAll(dialect.spell(name)));
    }

    public boolean isFor(ClassFinder otherFinder, Dialect otherDialect) {
        return finder == otherFinder && dialect.isSameAs(otherDialect);
    }

    /** Returns the views of the domain's classes, in its order. */
    public Map<LinkedClass, Membership> link(Domain domain) {
        Map<LinkedClass, Membership> linked = new LinkedHashMap<>();
        for (Domain.Entry entry : domain.classes()) {
            linked.put(viewOf(entry), entry.acceptsUnannotated() ? Membership.INSIDE_UNANNOTATED : Membership.INSIDE);
        }
        return linked;
    }

    public LinkedClass viewOf(Domain.Entry entry) {
        return scopeOf(entry.source()).viewOf(entry.file());
    }

    /** Returns what has turned out to be unreadable or impossible so far. */
    public List<String> problems() {
        return problems.stream().sorted().toList();
    }

    void addProblem(String problem) {
        problems.add(problem);
    }

    boolean mergesAnnotations() {
        return dialect.mergesAnnotations();
    }

    List<String> containers() {
        return dialect.containers().isEmpty() ? List.of("java.util.Collection") : dialect.containers();
    }

    /** Returns the annotation as the release would see it, which is not at all if it lacks the type. */
    ClassFile.@Nullable Annotation asRead(ClassFile.Annotation written) {
        if (dialect.unread().isEmpty()) {
            return written;
        }
        Map<String, Object> values = new HashMap<>(written.values());
        values.keySet().removeIf(attribute -> dialect.unread().contains(written.type() + "#" + attribute));
        return dialect.unread().contains(written.type()) ? null : new ClassFile.Annotation(written.type(), values);
    }

    boolean isKnown(String className) {
        return knownTypes.contains(className);
    }

    List<String> spell(String name) {
        List<String> known = spellings.get(name);
        return known != null ? known : spellings.computeIfAbsent(name, dialect::spell);
    }

    static boolean isPrimitive(String name) {
        return PRIMITIVES.contains(name);
    }

    private Scope scopeOf(ClassSource source) {
        return scopes.findOrMake(source, Scope::new);
    }

    /** What names mean to the classes of one source. */
    final class Scope {
        private final ClassSource source;
        private final Map<String, LinkedClass> classes = new ConcurrentHashMap<>();

        private Scope(ClassSource source) {
            this.source = source;
        }

        ClassSpace space() {
            return ClassSpace.this;
        }

        ClassSource source() {
            return source;
        }

        LinkedClass resolve(String name) {
            LinkedClass known = classes.get(name);
            if (known != null) {
                return known;
            }
            LinkedClass found = name.endsWith("[]")
                    ? resolve(name.substring(0, name.length() - 2)).arrayType()
                    : find(name);
            return Objects.requireNonNullElse(classes.putIfAbsent(name, found), found);
        }

        private LinkedClass viewOf(ClassFile own) {
            return classes.computeIfAbsent(own.name(), absent -> new LinkedClass(this, own));
        }

        private LinkedClass find(String name) {
            try {
                ClassFinder.Located located = isPrimitive(name) ? null : finder.locate(source, name);
                if (located != null) {
                    return scopeOf(located.source()).viewOf(located.file());
                }
            } catch (UnreadableException e) {
                addProblem(String.valueOf(e.getMessage()));
            }
            // These outlive the bundle that asks first, so they must not refer to its scope.
            return withoutFile.computeIfAbsent(name, absent -> new LinkedClass(ofJdk, name, null));
        }
    }
}
