package metamodel.core.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.source.ClassSource;
import metamodel.core.source.Domain;

/** Holds the one view of each class that a domain, read in one dialect, can reach. */
public final class ClassSpace {
    private static final Set<String> PRIMITIVES =
            Set.of("void", "boolean", "byte", "char", "short", "int", "long", "float", "double");

    private final Domain domain;
    private final Dialect dialect;
    private final Set<String> knownTypes = new HashSet<>();
    private final List<LinkedClass> domainClasses = new ArrayList<>();
    private final Map<String, List<String>> spellings = new ConcurrentHashMap<>();
    private final Map<ClassSource, Scope> scopes = new ConcurrentHashMap<>();
    private final Map<String, LinkedClass> withoutFile = new ConcurrentHashMap<>();
    private final Set<String> problems = ConcurrentHashMap.newKeySet();

    public ClassSpace(Domain domain, Dialect dialect) {
        this.domain = domain;
        this.dialect = dialect;
        dialect.knownTypes().forEach(name -> knownTypes.addAll(dialect.spell(name)));
        for (Domain.Located located : domain.classes()) {
            Scope scope = scopeOf(located.source());
            LinkedClass linked = new LinkedClass(scope, located.file(), true, located.acceptsUnannotated());
            scope.classes.put(linked.getName(), linked);
            domainClasses.add(linked);
        }
    }

    public boolean isFor(Domain otherDomain, Dialect otherDialect) {
        return domain == otherDomain && dialect.isSameAs(otherDialect);
    }

    public List<LinkedClass> domainClasses() {
        return domainClasses;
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
        return scopes.computeIfAbsent(source, Scope::new);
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

        private LinkedClass find(String name) {
            try {
                Domain.Located located = isPrimitive(name) ? null : domain.locate(source, name);
                if (located != null) {
                    Scope home = scopeOf(located.source());
                    return home.classes.computeIfAbsent(
                            name, absent -> new LinkedClass(home, located.file(), false, false));
                }
            } catch (UnreadableException e) {
                addProblem(String.valueOf(e.getMessage()));
            }
            return withoutFile.computeIfAbsent(name, absent -> new LinkedClass(this, name, null));
        }
    }
}
