package metamodel.core.link;

import java.util.Objects;
import metamodel.api.classfile.ClassInfo;
import metamodel.core.classfile.ClassFile;
import metamodel.core.source.ClassSource;
import metamodel.core.work.Signal;
import org.jspecify.annotations.Nullable;

/**
 * The identity of a class, which outlasts changes to its file. It leads to the present view of the class. That view is
 * replaced when the file or a supertype changes, which happens only in a watched domain and on its class path.
 */
public final class ClassKey {
    private final Scope scope;
    private final String name;
    private final @Nullable ClassKey component;
    private final @Nullable Changes changes;
    private volatile ClassSource source;
    private volatile LinkedClass view;
    private @Nullable ClassKey array;
    private boolean annotationType;

    /** This signal is the view's. It depends in turn on the views of the classes that the view's signatures name. */
    private final class Changes extends Signal implements Signal.Dependant {
        final Signal ofMembers = new Signal();

        @Override
        public void outdate() {
            scope.space().noteBrokenLink(ClassKey.this);
        }
    }

    /** A primitive type and a missing class have no file. */
    ClassKey(Scope scope, String name, ClassSource source, @Nullable ClassFile file, boolean changeable) {
        this.scope = scope;
        this.name = name;
        this.source = source;
        component = null;
        changes = changeable ? new Changes() : null;
        view = new LinkedClass(this, file, null);
    }

    private ClassKey(ClassKey component) {
        this.component = component;
        scope = component.scope;
        name = component.name + "[]";
        source = component.source;
        changes = component.changes;
        view = new LinkedClass(this, null, component.view);
    }

    synchronized ClassKey array() {
        if (array == null) {
            array = new ClassKey(this);
        }
        return array;
    }

    public static ClassKey of(ClassInfo type) {
        return ((LinkedClass) type).getKey();
    }

    public String name() {
        return name;
    }

    public ClassSource source() {
        return component == null ? source : component.source();
    }

    Scope scope() {
        return scope;
    }

    /** Returns the present view, without noting the read. */
    public LinkedClass peek() {
        return view;
    }

    /** Returns the present view, to a computation that then depends on it, or to a client. */
    public LinkedClass follow() {
        if (changes != null && scope.space().observe()) {
            changes.read();
        }
        return view;
    }

    /** Returns the present view, to be kept among the signatures of another class. */
    LinkedClass linkFrom(ClassKey user) {
        if (changes != null && scope.space().observe()) {
            changes.readBy(user.changes);
        }
        return view;
    }

    /** Returns the view whose members to show. A computation gets the present one, since a scan may hold earlier views. */
    LinkedClass forMembersOf(LinkedClass asked) {
        if (changes == null || !scope.space().observe()) {
            return asked;
        }
        changes.ofMembers.read();
        return view;
    }

    boolean isReplaceable() {
        return changes != null && component == null;
    }

    void markAsAnnotationType() {
        annotationType = true;
    }

    boolean isAnnotationType() {
        return annotationType;
    }

    void moveTo(ClassSource newSource) {
        source = newSource;
    }

    /** Makes a new view, and leaves the old one as it is for the revisions that have it. */
    void replaceView(@Nullable ClassFile file) {
        view = new LinkedClass(this, file, null);
        for (ClassKey inner = this; inner.array != null; inner = inner.array) {
            inner.array.view = new LinkedClass(inner.array, null, inner.view);
        }
        Objects.requireNonNull(changes).change();
        changes.ofMembers.change();
    }

    /** Has the view link its signatures again, since a class that they name has a new view. */
    void relink() {
        view.relink();
        Objects.requireNonNull(changes).ofMembers.change();
    }

    @Override
    public String toString() {
        return name;
    }
}
