package metamodel.core.link;

import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.ParameterInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spi.GetterNames;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.TypeName;
import org.jspecify.annotations.Nullable;

/** The view of a method or constructor. It looks up the real one by reflection only when it is called. */
public final class LinkedMethod extends LinkedElement implements MethodInfo {
    static final String CONSTRUCTOR = "<init>";

    private final Ancestor declarer;
    private final ClassFile.Method method;

    private @Nullable TypeInfo returnType;
    private @Nullable List<ParameterInfo> parameters;

    private RareFields rareFields = RareFields.NONE;

    /**
     * Fields that few methods need. A domain has so many methods that keeping these in a separate object saves memory.
     *
     * @param packer for a view made by {@link LinkedMethod#unpack}, the constructor that makes the method's first
     *     argument
     * @param overridden the methods that this one overrides; set before other threads can see this method
     * @param bound the reflected method. It is held weakly, so that the model of a plain jar keeps no class loader
     *     alive; the cache in {@link Reflection} holds it for as long as its class is loaded
     */
    private record RareFields(
            @Nullable LinkedMethod packer,
            List<LinkedMethod> overridden,
            @Nullable WeakReference<Method> bound) {
        static final RareFields NONE = new RareFields(null, List.of(), null);
    }

    LinkedMethod(Ancestor declarer, ClassFile.Method method) {
        this.declarer = declarer;
        this.method = method;
    }

    /** Returns the class that this method was obtained from, which may be a subtype of the declaring class. */
    public LinkedClass owner() {
        return declarer.heir();
    }

    @Override
    public MethodInfo getOriginal() {
        return !isUnpacked()
                ? this
                : owner().getMethods().stream()
                        .filter(each -> ((LinkedMethod) each).method == method)
                        .findFirst()
                        .orElse(this);
    }

    /** Returns the method as its declaring class has it, where a type variable of that class stands for its bound. */
    public MethodInfo asDeclared() {
        return declarer.type() == owner() || declarer.type().typeBounds().isEmpty() || isUnpacked()
                ? this
                : new LinkedMethod(declarer.type().ancestry().get(0), method);
    }

    void override(LinkedMethod other) {
        if (!Modifier.isPrivate(other.getModifiers())) {
            rareFields = new RareFields(
                    null,
                    Stream.of(rareFields.overridden, List.of(other), other.rareFields.overridden)
                            .flatMap(List::stream)
                            .toList(),
                    null);
        }
    }

    /**
     * Tells whether the parameter types match as overriding requires: either their erasures are equal, or they are
     * equal once type variables are replaced by the owner's type arguments.
     */
    boolean hasParametersOf(LinkedMethod other) {
        int count = method.erased().parameterCount();
        return count == other.method.erased().parameterCount()
                && (IntStream.range(0, count).allMatch(i -> erasedName(i).equals(other.erasedName(i)))
                        || IntStream.range(0, count)
                                .allMatch(i -> typeAt(i)
                                        .getName()
                                        .equals(other.typeAt(i).getName())));
    }

    private String erasedName(int index) {
        return method.erased().types().get(index).fullName();
    }

    private TypeInfo typeAt(int index) {
        TypeName written = method.generic().types().get(index);
        LinkedType type = declarer.resolve(written, method.generic().bounds());
        // A type variable of an enclosing class cannot be resolved here, but the descriptor has its erased bound.
        return written.variable() && type.getName().equals(TypeName.OBJECT.name())
                ? declarer.link(erasedName(index)).plainType()
                : type;
    }

    @Override
    Scope scope() {
        return declarer.type().scope();
    }

    @Override
    List<ClassFile.Annotation> written() {
        return method.annotations();
    }

    @Override
    List<LinkedMethod> ancestors(boolean all) {
        return all ? rareFields.overridden : List.of();
    }

    @Override
    @Nullable
    LinkedElement backingField() {
        String name = method.name();
        int prefix = GetterNames.prefixOf(name).length();
        if (prefix == 0 || name.length() == prefix || method.erased().parameterCount() > 0) {
            return null;
        }
        for (Ancestor ancestor : declarer.type().ancestry()) {
            List<ClassFile.Field> fields = ancestor.type().writtenFields();
            for (int i = 0; i < fields.size(); i++) {
                if (isFieldOf(fields.get(i).name(), name, prefix)) {
                    return new LinkedField(ancestor, fields.get(i));
                }
            }
        }
        return null;
    }

    /** Tells whether the field is {@code title} for the getter {@code getTitle}. */
    private static boolean isFieldOf(String field, String getter, int prefix) {
        return field.length() == getter.length() - prefix
                && field.charAt(0) == Character.toLowerCase(getter.charAt(prefix))
                && field.regionMatches(1, getter, prefix + 1, field.length() - 1);
    }

    @Override
    public String getName() {
        return method.name();
    }

    @Override
    public ClassInfo getDeclaringClass() {
        return declarer.type();
    }

    @Override
    public int getModifiers() {
        return method.access() & Modifier.methodModifiers();
    }

    @Override
    public TypeInfo getReturnType() {
        TypeInfo known = returnType;
        if (known == null) {
            known = typeAt(method.erased().parameterCount());
            returnType = known;
        }
        return known;
    }

    @Override
    public List<ParameterInfo> getParameters() {
        LinkedMethod packer = rareFields.packer;
        if (method.erased().parameterCount() == 0) {
            return List.of();
        }
        List<ParameterInfo> known = parameters;
        if (known == null) {
            List<ParameterInfo> all = new ArrayList<>(packer == null ? List.of() : packer.getParameters());
            for (int i = packer == null ? 0 : 1; i < method.erased().parameterCount(); i++) {
                all.add(new LinkedParameter(
                        this,
                        typeAt(i),
                        method.parameters().isEmpty()
                                ? null
                                : method.parameters().get(i)));
            }
            known = List.copyOf(all);
            parameters = known;
        }
        return known;
    }

    @Override
    public Optional<SourceLocation> getLocation() {
        return declarer.type().locate(method.line());
    }

    @Override
    public MethodInfo unpack(MethodInfo constructor) {
        if (isUnpacked() || getParameters().isEmpty() || !constructor.getName().equals(CONSTRUCTOR)) {
            throw new IllegalArgumentException("cannot unpack " + this + " with " + constructor);
        }
        LinkedMethod view = new LinkedMethod(declarer, method);
        view.rareFields = new RareFields((LinkedMethod) constructor, rareFields.overridden, null);
        return view;
    }

    @Override
    public boolean isUnpacked() {
        return rareFields.packer != null;
    }

    /** Finds the method in the class of a live object. */
    public Method bind(Object receiver) throws NoSuchMethodException {
        return Reflection.method(Reflection.supertypeOf(receiver, declarer.type()), method.name(), method.descriptor());
    }

    /** Calls the method, which is looked up in the receiver's class the first time. */
    public @Nullable Object invoke(Object receiver, @Nullable Object[] arguments) throws ReflectiveOperationException {
        RareFields own = rareFields;
        WeakReference<Method> reference = own.bound;
        Method target = reference == null ? null : reference.get();
        if (target == null || !target.getDeclaringClass().isInstance(receiver)) {
            target = bind(receiver);
            rareFields = new RareFields(own.packer, own.overridden, new WeakReference<>(target));
        }
        if (own.packer != null) {
            return target.invoke(receiver, own.packer.pack(target.getParameterTypes()[0], arguments));
        }
        return target.invoke(receiver, arguments);
    }

    private @Nullable Object[] pack(Class<?> type, @Nullable Object[] arguments) throws ReflectiveOperationException {
        int count = getParameters().size();
        @Nullable Object[] packed = new Object[1 + arguments.length - count];
        packed[0] = construct(type, Arrays.copyOf(arguments, count));
        System.arraycopy(arguments, count, packed, 1, arguments.length - count);
        return packed;
    }

    /** Calls this constructor of the given class. */
    public Object construct(Class<?> type, @Nullable Object[] arguments) throws ReflectiveOperationException {
        return Reflection.constructor(type, method.descriptor()).newInstance(arguments);
    }

    @Override
    public String toString() {
        return getParameters().stream()
                .map(parameter -> parameter.getType().getRawClass().getSimpleName())
                .collect(Collectors.joining(
                        ", ", (getName().equals(CONSTRUCTOR) ? owner().getSimpleName() : getName()) + "(", ")"));
    }
}
