package metamodel.facets.defaults;

import metamodel.api.classfile.MethodInfo;

/** Reads {@code @MinLength}: how many characters a user must type before auto-completion starts. */
public final class MinLength {
    private MinLength() {}

    /** Returns the minimum for an auto-complete method, whose last parameter is the search text. The default is 1. */
    public static int of(MethodInfo method) {
        return method.getParameters()
                .get(method.getParameters().size() - 1)
                .getAnnotation(Isis.ANNOTATION + "MinLength")
                .flatMap(annotation -> annotation.getInt("value"))
                .orElse(1);
    }
}
