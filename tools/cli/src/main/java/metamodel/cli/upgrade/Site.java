package metamodel.cli.upgrade;

import java.util.Objects;
import metamodel.api.classfile.SourceLocation;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A place where the application uses something.
 *
 * @param path the source file, below its root
 * @param line 0 if the class file does not say
 * @param word what to look for in the source, since class files have no line for a declaration: a name,
 *     {@code Annotation#attribute} or {@code class#Name}. It is empty for a line of code
 */
record Site(String path, int line, String word) {
    static Site of(ClassNode type, int line, String word) {
        String folder = type.name.substring(0, type.name.lastIndexOf('/') + 1);
        String outermost = Classes.simpleNameOf(type.name).replaceFirst("(?<=.)\\$.*", "");
        return new Site(folder + Objects.requireNonNullElse(type.sourceFile, outermost + ".java"), line, word);
    }

    static Site of(SourceLocation location) {
        return new Site(location.path(), location.line(), "");
    }

    static int firstLineOf(MethodNode method) {
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof LineNumberNode number) {
                return number.line;
            }
        }
        return 0;
    }
}
