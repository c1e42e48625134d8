package metamodel.core.source;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import metamodel.core.classfile.ClassFile;

/** The annotations, attributes and enum constants that some classes use, each with the first class that does. */
public final class AnnotationUse {
    /**
     * The first class with each use, by annotation type, attribute and enum constant. An empty key stands for the
     * annotation or attribute itself.
     */
    private final Map<String, Map<String, Map<String, String>>> users = new HashMap<>();

    AnnotationUse(Collection<List<ClassFile>> classes) {
        // The parser interns equal annotation lists, so most are repeats that can be skipped by identity.
        Set<List<ClassFile.Annotation>> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        classes.forEach(files -> files.forEach(file -> file.forEachAnnotationList(annotations -> {
            if (!annotations.isEmpty() && seen.add(annotations)) {
                annotations.forEach(annotation -> add(annotation, file));
            }
        })));
    }

    static boolean areAlike(ClassFile one, ClassFile other) {
        return new AnnotationUse(List.of(List.of(one))).users.equals(new AnnotationUse(List.of(List.of(other))).users);
    }

    private void add(ClassFile.Annotation annotation, ClassFile file) {
        Map<String, Map<String, String>> attributes = users.computeIfAbsent(annotation.type(), type -> new HashMap<>());
        note(attributes, "", "", file);
        annotation.values().forEach((attribute, value) -> {
            note(attributes, attribute, "", file);
            if (value instanceof String text && isConstant(text)) {
                note(attributes, attribute, text, file);
            }
        });
    }

    /** Guesses whether a value is an enum constant. The parser stores a constant as its name, just like a string. */
    private static boolean isConstant(String text) {
        return text.length() > 1
                && Character.isUpperCase(text.charAt(0))
                && Character.isUpperCase(text.charAt(text.length() - 1));
    }

    private static void note(
            Map<String, Map<String, String>> attributes, String attribute, String constant, ClassFile file) {
        attributes.computeIfAbsent(attribute, name -> new HashMap<>()).putIfAbsent(constant, file.name());
    }

    Set<String> types() {
        return users.keySet();
    }

    /**
     * Passes the visitor each use of an annotation from the package, and the name of a class with that use. A use is
     * written as {@code Action#}, {@code Action#semantics} or {@code Action#semantics=SAFE}.
     */
    public void forEachIn(String packagePrefix, BiConsumer<String, String> visitor) {
        users.forEach((type, attributes) -> {
            if (type.startsWith(packagePrefix)) {
                attributes.forEach((attribute, constants) -> constants.forEach((constant, user) -> visitor.accept(
                        type.substring(packagePrefix.length()) + "#" + attribute
                                + (constant.isEmpty() ? "" : "=" + constant),
                        user)));
            }
        });
    }
}
