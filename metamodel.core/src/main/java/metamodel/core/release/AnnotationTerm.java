package metamodel.core.release;

/**
 * An annotation of a framework's applib, or a part of one, as a domain uses it.
 *
 * @param annotation the annotation's name without its package
 * @param part an attribute, or a constant as in {@code nature=BEAN}; empty for the annotation itself
 * @param user a class that uses it
 */
record AnnotationTerm(String annotation, String part, String user) {
    boolean isConstant() {
        return part.contains("=");
    }

    @Override
    public String toString() {
        return "@" + annotation.replace('$', '.') + (part.isEmpty() ? "" : "(" + part.replace("=", " = ") + ")");
    }
}
