package metamodel.core.classfile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Interns the names, signatures, annotations and parameters of classes that are parsed together. These repeat so often
 * that sharing them halves the memory of a domain. It is thread-safe.
 */
final class Pool {
    private final Map<Object, Object> values = new ConcurrentHashMap<>();
    private final Map<String, Signature> signatures = new ConcurrentHashMap<>();
    private final Map<String, TypeName> types = new ConcurrentHashMap<>();
    private final Map<String, ClassFile.Method> generatedMethods = new ConcurrentHashMap<>();

    /** Returns the pool's instance of this value, adding the value if the pool has no equal one. */
    @SuppressWarnings("unchecked") // an equal value is of the same type
    <T> T share(T value) {
        Object earlier = values.get(value); // unlike a put, this takes no lock
        return (T) (earlier != null ? earlier : Objects.requireNonNullElse(values.putIfAbsent(value, value), value));
    }

    /** Returns an immutable list that is equal to this one. */
    @SuppressWarnings("unchecked") // an equal list has elements of the same type
    <T> List<T> shareList(List<T> list) {
        Object earlier = list.isEmpty() ? List.of() : values.get(list);
        return earlier != null ? (List<T>) earlier : share(List.copyOf(list));
    }

    /**
     * Shares equal methods that have no line numbers. A bytecode weaver adds the same few dozen such methods to every
     * entity.
     */
    ClassFile.Method shareIfGenerated(ClassFile.Method method) {
        if (method.line() > 0) {
            return method;
        }
        ClassFile.Method earlier = generatedMethods.get(method.name());
        if (earlier != null
                && earlier.access() == method.access()
                && earlier.erased() == method.erased()
                && earlier.generic() == method.generic()
                && earlier.annotations() == method.annotations()
                && earlier.parameters() == method.parameters()) {
            return earlier;
        }
        generatedMethods.put(method.name(), method);
        return method;
    }

    String className(String internalName) {
        return share(internalName.replace('/', '.'));
    }

    TypeName type(String signature) {
        TypeName type = types.get(signature);
        if (type == null) {
            type = SignatureParser.parse(signature, true, this).returnType();
            types.put(signature, type);
        }
        return type;
    }

    Signature signature(String text) {
        Signature signature = signatures.get(text);
        if (signature == null) {
            signature = SignatureParser.parse(text, false, this);
            signatures.put(text, signature);
        }
        return signature;
    }
}
