package metamodel.core.classfile;

import java.util.List;
import java.util.Map;

/**
 * A parsed descriptor or generic signature.
 *
 * @param text as the class file has it
 * @param bounds the first bound of each type parameter, in the order of their declaration
 * @param types the parameter types and then the return type of a method; the supertypes of a class; a field's type
 */
public record Signature(String text, Map<String, TypeName> bounds, List<TypeName> types) {
    public int parameterCount() {
        return types.size() - 1;
    }

    public TypeName returnType() {
        return types.get(types.size() - 1);
    }
}
