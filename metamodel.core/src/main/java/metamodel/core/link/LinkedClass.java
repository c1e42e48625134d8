package metamodel.core.link;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.TypeName;
import metamodel.core.source.ClassSource;
import metamodel.core.work.BuildThread;
import org.jspecify.annotations.Nullable;

/** The view of a class. What it inherits is worked out when it is first asked for. */
public final class LinkedClass extends LinkedElement implements ClassInfo {
    private final ClassKey key;
    private final String name;
    private final @Nullable ClassFile file;
    private final @Nullable LinkedClass componentType;
    private final LinkedType plainType = new LinkedType(this, List.of(), false);
    private @Nullable Inheritance inheritance;

    /** An array, a primitive type and a missing class have no file. */
    LinkedClass(ClassKey key, @Nullable ClassFile file, @Nullable LinkedClass componentType) {
        this.key = key;
        this.name = key.name();
        this.file = file;
        this.componentType = componentType;
    }

    @Override
    public ClassKey getKey() {
        return key;
    }

    public ClassSource source() {
        return key.source();
    }

    public boolean hasFile() {
        return file != null;
    }

    @Nullable
    ClassFile file() {
        return file;
    }

    private Inheritance inheritance() {
        Inheritance known = inheritance;
        return known != null ? known : settle(new Inheritance(this));
    }

    /** Notes that the caller depends on the classes that this one's signatures name. */
    Inheritance members() {
        return key.forMembersOf(this).inheritance();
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

    boolean hasReplacedSupertype() {
        return inheritance != null && inheritance.supertypes().stream().anyMatch(type -> type.key.peek() != type);
    }

    void relink() {
        inheritance = new Inheritance(this);
    }

    @Override
    Scope scope() {
        return key.scope();
    }

    @Override
    List<ClassFile.Annotation> written() {
        return file == null ? List.of() : file.annotations();
    }

    @Override
    List<LinkedClass> ancestors(boolean all) {
        return all ? inheritance().supertypes() : inheritance().superclasses();
    }

    List<Ancestor> ancestry() {
        return inheritance().ancestry();
    }

    void reportCycle(LinkedClass through) {
        scope().space()
                .addProblem(source().label() + ": " + name + " inherits from itself"
                        + (through == this ? "" : ", through " + through.name)
                        + "; its class files are from different builds");
    }

    List<TypeName> writtenSupertypes() {
        return file == null ? List.of() : file.supertypes();
    }

    List<ClassFile.Method> writtenMethods() {
        return file == null ? List.of() : file.methods();
    }

    Map<String, TypeName> typeBounds() {
        return file == null ? Map.of() : file.typeBounds();
    }

    LinkedType plainType() {
        return plainType;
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
        return file != null
                ? file.simpleName()
                : name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    @Override
    public int getModifiers() {
        return file == null ? Modifier.PUBLIC : file.access() & (Modifier.classModifiers() | Modifier.INTERFACE);
    }

    @Override
    public boolean isMissing() {
        return file == null && componentType == null && !isPrimitive();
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
        return file != null && file.inner();
    }

    @Override
    public boolean isContainer() {
        if (componentType != null) {
            return scope().space().containers().contains("primitive[]");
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
    public List<ClassInfo> getInterfaces() {
        List<String> written =
                writtenSupertypes().stream().skip(1).map(TypeName::name).toList();
        return getSupertypes().stream()
                .filter(type -> written.contains(type.getName()))
                .toList();
    }

    @Override
    public boolean isSubtypeOf(String type) {
        if (inheritance().includes(scope().space().spell(type))) {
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
        return members().methods();
    }

    @Override
    public List<MethodInfo> getConstructors() {
        return members().declared(method -> method.name().equals(LinkedMethod.CONSTRUCTOR), 1);
    }

    /**
     * Returns the methods that have the annotation, with the static ones that are not public. Where there is none, the
     * caller depends only on there being none, and so not on every save of the class.
     */
    public List<MethodInfo> findMethodsWith(String annotation) {
        scope().space().methodAnnotations().of(annotation).read();
        if (!key.peek().hasMethodWith(annotation)) {
            return List.of();
        }
        return Stream.concat(
                        getMethods().stream(),
                        members().declared(InheritedMethods::isHidden, Integer.MAX_VALUE).stream())
                .filter(method -> method.getDeclaredAnnotation(annotation).isPresent())
                .toList();
    }

    boolean hasMethodWith(String annotation) {
        String[] names = scope().space().spell(annotation);
        for (Ancestor ancestor : ancestry()) {
            for (ClassFile.Method method : ancestor.type().writtenMethods()) {
                if (ancestor.type().scope().layerOf(method.annotations()).find(names, false) != null) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public List<FieldInfo> getFields() {
        return members().fields();
    }

    List<ClassFile.Field> writtenFields() {
        return file == null ? List.of() : file.fields();
    }

    @Override
    public Optional<SourceLocation> getLocation() {
        LinkedClass present = Thread.currentThread() instanceof BuildThread ? key.follow() : this;
        return locate(present.writtenMethods().stream()
                .mapToInt(ClassFile.Method::line)
                .filter(line -> line > 0)
                .min()
                .orElse(0));
    }

    Optional<SourceLocation> locate(int line) {
        String folder = name.substring(0, name.lastIndexOf('.') + 1).replace('.', '/');
        return Optional.ofNullable(file)
                .map(ClassFile::sourceFile)
                .map(fileName -> new SourceLocation(folder + fileName, line));
    }

    @Override
    public Optional<String> getResource(String suffix) {
        if (key.isReplaceable() && scope().space().observe()) {
            scope().space().resources().read();
        }
        return file == null ? Optional.empty() : source().resource(name.replace('.', '/') + suffix);
    }

    @Override
    public ClassInfo resolve(String className) {
        return scope().resolve(className);
    }

    @Override
    public String toString() {
        return name;
    }
}
