package metamodel.core.link;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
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
    private final ClassSpace.Scope scope;
    private final String name;
    private final @Nullable ClassFile file;
    private final @Nullable LinkedClass componentType;

    private final LinkedType plainType = new LinkedType(this, List.of(), false);
    // These two are compared by identity, so threads that race to make one must go on with the same.
    private final AtomicReference<@Nullable LinkedClass> arrayType = new AtomicReference<>();
    private final AtomicReference<@Nullable List<MethodInfo>> methods = new AtomicReference<>();
    private @Nullable List<Ancestor> ancestry;
    private @Nullable List<LinkedClass> supertypes;
    private @Nullable List<LinkedField> declaredFields;

    LinkedClass(ClassSpace.Scope scope, ClassFile file) {
        this.scope = scope;
        this.name = file.name();
        this.file = file;
        this.componentType = null;
    }

    /** An array, a primitive type or a missing class. */
    LinkedClass(ClassSpace.Scope scope, String name, @Nullable LinkedClass componentType) {
        this.scope = scope;
        this.name = name;
        this.file = null;
        this.componentType = componentType;
    }

    public ClassSource source() {
        return scope.source();
    }

    public boolean hasFile() {
        return file != null;
    }

    @Override
    ClassSpace.Scope scope() {
        return scope;
    }

    @Override
    List<ClassFile.Annotation> written() {
        return file == null ? List.of() : file.annotations();
    }

    @Override
    List<LinkedClass> ancestors(boolean all) {
        List<LinkedClass> known = supertypes;
        if (known == null) {
            List<LinkedClass> types = new ArrayList<>();
            ancestry().forEach(ancestor -> types.add(ancestor.type()));
            known = List.copyOf(types.subList(1, types.size()));
            supertypes = known;
        }
        return all
                ? known
                : known.stream()
                        .filter(type -> !Modifier.isInterface(type.getModifiers()))
                        .toList();
    }

    List<Ancestor> ancestry() {
        List<Ancestor> known = ancestry;
        if (known == null) {
            known = Ancestor.allOf(plainType);
            ancestry = known;
        }
        return known;
    }

    void reportCycle(LinkedClass through) {
        scope.space()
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

    LinkedClass arrayType() {
        if (arrayType.get() == null) {
            arrayType.compareAndSet(null, new LinkedClass(scope, name + "[]", this));
        }
        return Objects.requireNonNull(arrayType.get());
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
            return scope.space().containers().contains("primitive[]");
        }
        for (String container : scope.space().containers()) {
            if (isSubtypeOf(container)) {
                return true;
            }
        }
        return false;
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
        return Collections.unmodifiableList(ancestors(true));
    }

    @Override
    public boolean isSubtypeOf(String type) {
        List<String> names = scope.space().spell(type);
        List<Ancestor> all = ancestry();
        for (int i = 0; i < all.size(); i++) {
            if (names.contains(all.get(i).type().name)) {
                return true;
            }
        }
        if (componentType != null && type.endsWith("[]")) {
            return componentType.isSubtypeOf(type.substring(0, type.length() - 2));
        }
        return !isPrimitive() && type.equals(TypeName.OBJECT.name());
    }

    @Override
    public List<ClassInfo> getMissingTypes() {
        List<ClassInfo> missing = new ArrayList<>(0);
        for (Ancestor ancestor : ancestry()) {
            if (ancestor.type().isMissing() && !scope.space().isKnown(ancestor.type().name)) {
                missing.add(ancestor.type());
            }
        }
        return List.copyOf(missing);
    }

    @Override
    public List<MethodInfo> getMethods() {
        if (methods.get() == null) {
            methods.compareAndSet(null, Inheritance.methodsOf(this));
        }
        return Objects.requireNonNull(methods.get());
    }

    @Override
    public List<MethodInfo> getConstructors() {
        List<MethodInfo> constructors = new ArrayList<>();
        for (ClassFile.Method method : writtenMethods()) {
            if (method.name().equals(LinkedMethod.CONSTRUCTOR)) {
                constructors.add(new LinkedMethod(this, ancestry().get(0), method));
            }
        }
        return List.copyOf(constructors);
    }

    @Override
    public List<FieldInfo> getFields() {
        List<FieldInfo> fields = new ArrayList<>(declaredFields());
        for (Ancestor ancestor : ancestry().subList(1, ancestry().size())) {
            if (!Modifier.isInterface(ancestor.type().getModifiers())) {
                fields.addAll(
                        ancestor.arguments().isEmpty()
                                ? ancestor.type().declaredFields()
                                : ancestor.type().fieldsAs(ancestor));
            }
        }
        return Collections.unmodifiableList(fields);
    }

    List<LinkedField> declaredFields() {
        List<LinkedField> known = declaredFields;
        if (known == null) {
            known = fieldsAs(ancestry().get(0));
            declaredFields = known;
        }
        return known;
    }

    private List<LinkedField> fieldsAs(Ancestor self) {
        return file == null || file.fields().isEmpty()
                ? List.of()
                : file.fields().stream()
                        .map(field -> new LinkedField(self, field))
                        .toList();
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
        return Optional.ofNullable(file)
                .map(ClassFile::sourceFile)
                .map(source -> new SourceLocation(folder + source, line));
    }

    @Override
    public Optional<String> getResource(String suffix) {
        return file == null ? Optional.empty() : source().resource(name.replace('.', '/') + suffix);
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
