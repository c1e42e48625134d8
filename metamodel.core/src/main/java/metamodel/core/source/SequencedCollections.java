package metamodel.core.source;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * Supplies stand-ins for the sequenced collection interfaces of Java 21, so that a check on an earlier Java gives the
 * same verdict.
 */
final class SequencedCollections {
    private static final String COLLECTION = "java/util/SequencedCollection";
    private static final Map<String, List<String>> SUPERTYPES = Map.of(
            COLLECTION,
            List.of("java/util/Collection"),
            "java/util/SequencedSet",
            List.of(COLLECTION, "java/util/Set"),
            "java/util/SequencedMap",
            List.of("java/util/Map"));

    private SequencedCollections() {}

    /**
     * Returns a class file for one of those interfaces, with its supertypes but no methods; null for any other path.
     */
    static @Nullable InputStream standInFor(String path) {
        String name = path.endsWith(".class") ? path.substring(0, path.length() - ".class".length()) : "";
        List<String> supertypes = SUPERTYPES.get(name);
        if (supertypes == null) {
            return null;
        }
        List<String> variables = name.endsWith("Map") ? List.of("K", "V") : List.of("E");
        String parameters =
                variables.stream().map(each -> each + ":Ljava/lang/Object;").collect(Collectors.joining("", "<", ">"));
        String arguments = variables.stream().map(each -> "T" + each + ";").collect(Collectors.joining("", "<", ">"));
        String signature = parameters + "Ljava/lang/Object;"
                + supertypes.stream().map(type -> "L" + type + arguments + ";").collect(Collectors.joining());
        ClassWriter writer = new ClassWriter(0);
        writer.visit(
                Opcodes.V17,
                Opcodes.ACC_PUBLIC | Opcodes.ACC_INTERFACE | Opcodes.ACC_ABSTRACT,
                name,
                signature,
                "java/lang/Object",
                supertypes.toArray(String[]::new));
        return new ByteArrayInputStream(writer.toByteArray());
    }
}
