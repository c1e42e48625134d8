package metamodel.core.link;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.TypeName;
import metamodel.core.source.ClassSource;
import org.jspecify.annotations.Nullable;

/** The view of a class. What it inherits is worked out when it is first asked for. */
public final class LinkedClass extends LinkedElement implements ClassInfo {
    private final Scope scope;
    private final String name;
    private final @Nullable LinkedClass componentType;

    private final LinkedType plainType = new LinkedType(this, List.of(), false);
    // These two change only in an update in place.
    private ClassSource source;
    private @Nullable ClassFile file;

    private @Nullable LinkedClass arrayType;
    private @Nullable Inheritance inheritance;
    private boolean annotationType;
    private int outdatedIn;

    /** An array, a primitive type and a missing class have no file. */
    LinkedClass(
            Scope scope,
            ClassSource source,
            String name,
            @Nullable ClassFile file,
            @Nullable LinkedClass componentType) {
        this.scope = scope;
        this.source = source;
        this.name = name;
        this.file = file;
        this.componentType = componentType;
    }

    public ClassSource source() {
        return componentType == null ? source : componentType.source();
    }

    public boolean hasFile() {
        return file() != null;
    }

    /**
     * Returns the class file, and records the read for updates in place. Whatever depends on the class file must use
     * this method or {@link #inheritance()}.
     */
    private @Nullable ClassFile file() {
        noteRead();
        return file;
    }

    private Inheritance inheritance() {
        noteRead();
        Inheritance known = inheritance;
        return known != null ? known : settle(new Inheritance(this));
    }

    /**
     * Keeps the first result that any thread computed. Methods are compared by identity, so all threads must use the
     * same.
     */
    private synchronized Inheritance settle(Inheritance made) {
        if (inheritance == null) {
            inheritance = made;
        }
        return inheritance;
    }

    private void noteRead() {
        InPlaceUpdates updates = scope.space().updates();
        if (updates != null) {
            updates.noteRead(this);
        }
    }

    @Override
    AnnotationLayer effectiveLayers() {
        noteRead();
        return super.effectiveLayers();
    }

    /** Tells whether the factories' results for this class from that generation of the class space are still valid. */
    public boolean isUnchangedSince(int generation) {
        return outdatedIn <= generation;
    }

    void markOutdated(int generation) {
        outdatedIn = generation;
    }

    void markAsAnnotationType() {
        annotationType = true;
    }

    boolean isAnnotationType() {
        return annotationType;
    }

    boolean isOf(@Nullable ClassFile other) {
        return file == other || (file != null && file.equals(other));
    }

    boolean isKnownToInheritFrom(Set<LinkedClass> types) {
        return inheritance != null && !Collections.disjoint(types, inheritance.supertypes());
    }

    void forgetWhatItInherits() {
        inheritance = null;
        forgetAnnotations();
    }

    void moveTo(ClassSource newSource, @Nullable ClassFile newFile) {
        source = newSource;
        file = isOf(newFile) ? file : newFile;
    }

    @Override
    Scope scope() {
        return scope;
    }

    @Override
    List<ClassFile.Annotation> written() {
        ClassFile own = file();
        return own == null ? List.of() : own.annotations();
    }

    @Override
    List<LinkedClass> ancestors(boolean all) {
        return all ? inheritance().supertypes() : inheritance().superclasses();
    }

    List<Ancestor> ancestry() {
        return inheritance().ancestry();
    }

    void reportCycle(LinkedClass through) {
        scope.space()
                .addProblem(source().label() + ": " + name + " inherits from itself"
                        + (through == this ? "" : ", through " + through.name)
                        + "; its class files are from different builds");
    }

    List<TypeName> writtenSupertypes() {
        ClassFile own = file();
        return own == null ? List.of() : own.supertypes();
    }

    List<ClassFile.Method> writtenMethods() {
        ClassFile own = file();
        return own == null ? List.of() : own.methods();
    }

    Map<String, TypeName> typeBounds() {
        ClassFile own = file();
        return own == null ? Map.of() : own.typeBounds();
    }

    LinkedType plainType() {
        return plainType;
    }

    synchronized LinkedClass arrayType() {
        if (arrayType == null) {
            arrayType = new LinkedClass(scope, scope.space().jdk(), name + "[]", null, this);
        }
        return arrayType;
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public String getSimpleName() {
        if (componentType != null) {
            return componentType.getSimpleName() + "[]";
        }
        ClassFile own = file();
        return own != null
                ? own.simpleName()
                : name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    @Override
    public int getModifiers() {
        ClassFile own = file();
        return own == null ? Modifier.PUBLIC : own.access() & (Modifier.classModifiers() | Modifier.INTERFACE);
    }

    @Override
    public boolean isMissing() {
        return file() == null && componentType == null && !isPrimitive();
    }

    @Override
    public boolean isPrimitive() {
        return file == null && ClassSpace.isPrimitive(name);
    }

    @Override
    public boolean isAbstract() {
        return Modifier.isAbstract(getModifiers());
    }

    @Override
    public boolean isInner() {
        ClassFile own = file();
        return own != null && own.inner();
    }

    @Override
    public boolean isContainer() {
        if (componentType != null) {
            return scope.space().containers().contains("primitive[]");
        }
        return inheritance().isContainer();
    }

    @Override
    public Optional<ClassInfo> getComponentType() {
        return Optional.ofNullable(componentType);
    }

    @Override
    public Optional<ClassInfo> getSuperclass() {
        return Modifier.isInterface(getModifiers()) || ancestors(true).isEmpty()
                ? Optional.empty()
                : Optional.of(ancestors(true).get(0));
    }

    @Override
    public List<ClassInfo> getSupertypes() {
        return List.copyOf(ancestors(true));
    }

    @Override
    public boolean isSubtypeOf(String type) {
        if (inheritance().includes(scope.space().spell(type))) {
            return true;
        }
        if (componentType != null && type.endsWith("[]")) {
            return componentType.isSubtypeOf(type.substring(0, type.length() - 2));
        }
        return !isPrimitive() && type.equals(TypeName.OBJECT.name());
    }

    @Override
    public List<ClassInfo> getMissingTypes() {
        return inheritance().missingTypes();
    }

    @Override
    public List<MethodInfo> getMethods() {
        return inheritance().methods();
    }

    @Override
    public List<MethodInfo> getConstructors() {
        List<MethodInfo> constructors = new ArrayList<>();
        for (ClassFile.Method method : writtenMethods()) {
            if (method.name().equals(LinkedMethod.CONSTRUCTOR)) {
                constructors.add(new LinkedMethod(ancestry().get(0), method));
            }
        }
        return List.copyOf(constructors);
    }

    @Override
    public List<FieldInfo> getFields() {
        return inheritance().fields();
    }

    List<ClassFile.Field> writtenFields() {
        ClassFile own = file();
        return own == null ? List.of() : own.fields();
    }

    @Override
    public Optional<SourceLocation> getLocation() {
        return locate(writtenMethods().stream()
                .mapToInt(ClassFile.Method::line)
                .filter(line -> line > 0)
                .min()
                .orElse(0));
    }

    Optional<SourceLocation> locate(int line) {
        String folder = name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/');
        return Optional.ofNullable(file())
                .map(ClassFile::sourceFile)
                .map(fileName -> new SourceLocation(folder + fileName, line));
    }

    @Override
    public Optional<String> getResource(String suffix) {
        InPlaceUpdates updates = scope.space().updates();
        if (updates != null) {
            updates.noteResourceRead();
        }
        return file() == null ? Optional.empty() : source().resource(name.replace('.', '/') + suffix);
    }

    @Override
    public ClassInfo resolve(String className) {
        return scope.resolve(className);
    }

    @Override
    public String toString() {
        return name;
    }
}
