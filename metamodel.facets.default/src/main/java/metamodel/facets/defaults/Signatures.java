package metamodel.facets.defaults;

import java.util.ArrayList;
import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;

/** Reads the signatures of methods. */
public final class Signatures {
    private Signatures() {}

    /** Returns the erased types of a method's parameters. */
    public static List<ClassInfo> parameterTypes(MethodInfo method) {
        List<ClassInfo> types = new ArrayList<>(method.getParameters().size());
        method.getParameters()
                .forEach(parameter -> types.add(parameter.getType().getRawClass()));
        return types;
    }
}
