package metamodel.cli.upgrade;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import metamodel.cli.embed.Refusal;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** The classes of some jars and folders, by their internal names, such as {@code java/util/List}. The first of a name wins. */
final class Classes {
    private static final String SUFFIX = ".class";

    private final Map<String, Home> homes = new LinkedHashMap<>();
    private final Map<String, ClassNode> parsed = new HashMap<>();
    private final Set<String> packages = new HashSet<>();
    private final List<Path> roots = new ArrayList<>();

    private record Home(String label, Path root) {}

    Classes(List<String> labels, Workspace workspace) throws IOException {
        for (String label : labels.stream().filter(Workspace::isFile).toList()) {
            Home home = new Home(label, workspace.rootOf(label));
            roots.add(home.root);
            for (String path : Workspace.pathsIn(home.root)) {
                if (path.endsWith(SUFFIX) && !path.startsWith("META-INF/") && !path.endsWith("module-info.class")) {
                    homes.putIfAbsent(path.substring(0, path.length() - SUFFIX.length()), home);
                    packages.add(packageOf(path));
                }
            }
        }
    }

    static String packageOf(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('/')));
    }

    static String simpleNameOf(String name) {
        return name.substring(name.lastIndexOf('/') + 1);
    }

    /** Returns the name without those of the package and of any outer class. */
    static String ownNameOf(String name) {
        return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
    }

    /** Returns the name as source code spells it. */
    static String readable(String name) {
        return name.replace('/', '.').replace('$', '.');
    }

    static boolean isOfTheJdk(String name) {
        return ClassLoader.getPlatformClassLoader().getResource(name + SUFFIX) != null;
    }

    static @Nullable ClassNode ofTheJdk(String name) {
        try (InputStream in = ClassLoader.getPlatformClassLoader().getResourceAsStream(name + SUFFIX)) {
            return in == null ? null : parse(in.readAllBytes(), ClassReader.SKIP_CODE);
        } catch (IOException | IllegalArgumentException newerThanAsm) {
            return null;
        }
    }

    static ClassNode parse(byte[] bytes, int skipping) {
        ClassNode node = new ClassNode();
        new ClassReader(bytes).accept(node, skipping);
        return node;
    }

    Set<String> names() {
        return homes.keySet();
    }

    List<Path> roots() {
        return roots;
    }

    boolean has(String name) {
        return homes.containsKey(name);
    }

    boolean hasPackageOf(String name) {
        return packages.contains(packageOf(name));
    }

    /** Returns the jar or folder that holds the class. */
    Optional<String> labelOf(String name) {
        return Optional.ofNullable(homes.get(name)).map(Home::label);
    }

    /** Returns the class without its code. */
    @Nullable
    ClassNode find(String name) {
        return has(name) ? parsed.computeIfAbsent(name, first -> read(name, ClassReader.SKIP_CODE)) : null;
    }

    ClassNode read(String name, int skipping) {
        Home home = Objects.requireNonNull(homes.get(name));
        try {
            return parse(Files.readAllBytes(home.root.resolve(name + SUFFIX)), skipping);
        } catch (IOException | RuntimeException e) {
            throw new Refusal(home.label + ": " + name + SUFFIX + " cannot be read (" + e.getMessage() + ")");
        }
    }
}
