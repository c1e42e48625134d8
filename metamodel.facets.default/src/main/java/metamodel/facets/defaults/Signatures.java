package metamodel.facets.defaults;

import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.ParameterInfo;

/** Reads the signatures of methods. */
public final class Signatures {
    private Signatures() {}

    /** Returns the erased types of a method's parameters. */
    public static List<ClassInfo> parameterTypes(MethodInfo method) {
        List<ParameterInfo> parameters = method.getParameters();
        ClassInfo[] types = new ClassInfo[parameters.size()];
        for (int i = 0; i < types.length; i++) {
            types[i] = parameters.get(i).getType().getRawClass();
        }
        return List.of(types);
    }
}
