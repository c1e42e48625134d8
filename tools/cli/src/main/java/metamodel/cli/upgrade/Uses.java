package metamodel.cli.upgrade;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Every class, member and text that the application's classes name, with the places. */
final class Uses {
    final Map<String, Set<Site>> ofClasses = new TreeMap<>();
    final Map<Member, Set<Site>> ofMembers = new LinkedHashMap<>();
    final Map<String, Set<Site>> ofTexts = new HashMap<>();

    /** The classes of the application, with their code. */
    final List<ClassNode> own = new ArrayList<>();

    /**
     * A method or a field.
     *
     * @param descriptor empty for an attribute of an annotation, whose type is not written where it is used
     */
    record Member(String owner, String name, String descriptor) {
        boolean isField() {
            return !descriptor.isEmpty() && !descriptor.startsWith("(");
        }
    }

    Uses(Classes classes) {
        for (String name : classes.names()) {
            own.add(classes.read(name, ClassReader.SKIP_FRAMES));
            new Reader(own.get(own.size() - 1)).read();
        }
    }

    /** Goes through one class. As a remapper, it is shown each class in a descriptor or a signature. */
    private final class Reader extends Remapper {
        private final ClassNode type;
        private int line;
        private boolean inCode;

        Reader(ClassNode type) {
            super(Opcodes.ASM9);
            this.type = type;
        }

        private <K> void note(Map<K, Set<Site>> uses, K used, String word) {
            uses.computeIfAbsent(used, first -> new LinkedHashSet<>()).add(Site.of(type, line, inCode ? "" : word));
        }

        @Override
        public String map(String name) {
            note(ofClasses, name, Classes.ownNameOf(name));
            return name;
        }

        void read() {
            mapType(type.superName);
            type.interfaces.forEach(this::mapType);
            mapSignature(type.signature, false);
            annotations(type.visibleAnnotations, type.invisibleAnnotations);
            for (FieldNode field : type.fields) {
                if ((field.access & Opcodes.ACC_SYNTHETIC) == 0) {
                    mapDesc(field.desc);
                    mapSignature(field.signature, true);
                    annotations(field.visibleAnnotations, field.invisibleAnnotations);
                }
            }
            type.methods.stream()
                    .filter(method -> (method.access & Opcodes.ACC_BRIDGE) == 0)
                    .forEach(this::read);
        }

        private void read(MethodNode method) {
            line = Site.firstLineOf(method);
            inCode = false;
            if ((method.access & Opcodes.ACC_SYNTHETIC) == 0) {
                mapMethodDesc(method.desc);
                mapSignature(method.signature, false);
                method.exceptions.forEach(this::mapType);
                annotations(method.visibleAnnotations, method.invisibleAnnotations);
                Stream.ofNullable(method.visibleParameterAnnotations)
                        .flatMap(Stream::of)
                        .forEach(some -> annotations(some, null));
                Stream.ofNullable(method.invisibleParameterAnnotations)
                        .flatMap(Stream::of)
                        .forEach(some -> annotations(some, null));
            }
            method.tryCatchBlocks.forEach(block -> mapType(block.type));
            inCode = true;
            method.instructions.forEach(this::read);
        }

        private void read(AbstractInsnNode instruction) {
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (instruction instanceof MethodInsnNode call) {
                member(call.owner, call.name, call.desc);
            } else if (instruction instanceof FieldInsnNode access) {
                member(access.owner, access.name, access.desc);
            } else if (instruction instanceof TypeInsnNode named) {
                mapType(named.desc);
            } else if (instruction instanceof MultiANewArrayInsnNode array) {
                mapDesc(array.desc);
            } else if (instruction instanceof LdcInsnNode constant) {
                value(constant.cst);
            } else if (instruction instanceof InvokeDynamicInsnNode dynamic
                    && dynamic.bsm.getOwner().endsWith("/LambdaMetafactory")) {
                // The source of a lambda does not name its interface.
                String implemented = Type.getReturnType(dynamic.desc).getInternalName();
                note(ofMembers, new Member(implemented, dynamic.name, dynamic.bsmArgs[0].toString()), "");
                value(dynamic.bsmArgs[1]);
            }
        }

        private void member(String owner, String name, String descriptor) {
            mapType(owner);
            if (!owner.startsWith("[")) {
                note(ofMembers, new Member(owner, name, descriptor), name);
            }
        }

        private void annotations(@Nullable List<AnnotationNode> visible, @Nullable List<AnnotationNode> invisible) {
            value(visible);
            value(invisible);
        }

        private void value(@Nullable Object value) {
            if (value instanceof List<?> items) {
                items.forEach(this::value);
            } else if (value instanceof AnnotationNode annotation) {
                mapDesc(annotation.desc);
                for (int i = 0; annotation.values != null && i < annotation.values.size(); i += 2) {
                    String attribute = (String) annotation.values.get(i);
                    String owner = Type.getType(annotation.desc).getInternalName();
                    note(ofMembers, new Member(owner, attribute, ""), Classes.ownNameOf(owner) + "#" + attribute);
                    value(annotation.values.get(i + 1));
                }
            } else if (value instanceof String[] constant) {
                member(Type.getType(constant[0]).getInternalName(), constant[1], constant[0]);
            } else if (value instanceof Handle handle) {
                member(handle.getOwner(), handle.getName(), handle.getDesc());
            } else if (value instanceof String text) {
                note(ofTexts, text, "");
            } else if (value instanceof Type named) {
                mapValue(named);
            }
        }
    }
}
