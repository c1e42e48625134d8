package metamodel.cli.upgrade;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.commons.ClassRemapper;

/** Copies an application as it would be after a search and replace, beside the libraries of the later release. */
final class RenamedCopy {
    private final Renames renames;
    private final Workspace workspace;

    RenamedCopy(Renames renames, Workspace workspace) {
        this.renames = renames;
        this.workspace = workspace;
    }

    /** @param kept the libraries that go behind the later release's jars, as a revision names them */
    PlainDomain of(Revision now, List<Path> targetJars, List<String> kept) throws IOException {
        List<Path> inputs = new ArrayList<>();
        for (String label : now.getDomains()) {
            inputs.add(copy(workspace.rootOf(label)));
        }
        // A build may keep resources apart from the classes, and a module may have nothing else.
        for (Path source : now.getSources()) {
            String label = source.toString();
            boolean archive = Files.isDirectory(source) || (Files.isRegularFile(source) && label.endsWith(".jar"));
            if (archive
                    && !now.getDomains().contains(label)
                    && !now.getClassPath().contains(label)
                    && holdsOnlyResources(label)) {
                inputs.add(copy(workspace.rootOf(label)));
            }
        }
        List<Path> classPath = new ArrayList<>(targetJars);
        for (String label : kept) {
            Path file = workspace.fileOf(label);
            boolean nested = !file.getFileSystem().equals(FileSystems.getDefault());
            classPath.add(
                    nested
                            ? Files.copy(file, workspace.newFolder().resolve(String.valueOf(file.getFileName())))
                            : file);
        }
        return new PlainDomain(inputs, classPath, List.of());
    }

    private boolean holdsOnlyResources(String label) throws IOException {
        List<String> paths = Workspace.pathsIn(workspace.rootOf(label));
        return paths.stream().noneMatch(path -> path.endsWith(".class") || path.endsWith(".java"))
                && paths.stream().anyMatch(path -> path.matches("(?!META-INF/maven/).*\\.(xml|properties|ya?ml)"));
    }

    private Path copy(Path root) throws IOException {
        Path folder = workspace.newFolder();
        for (String path : Workspace.pathsIn(root)) {
            Path copy = folder.resolve(path).normalize();
            if (copy.startsWith(folder)
                    && path.matches("(?s).*\\.(class|xml|json|txt|properties|ya?ml|factories|imports)")) {
                Files.createDirectories(Objects.requireNonNull(copy.getParent()));
                Files.write(copy, renamed(path, Files.readAllBytes(root.resolve(path))));
            }
        }
        return folder;
    }

    private byte[] renamed(String path, byte[] bytes) {
        if (path.endsWith(".class")) {
            ClassWriter writer = new ClassWriter(0);
            new ClassReader(bytes).accept(new ClassRemapper(writer, renames), 0);
            return writer.toByteArray();
        }
        // Latin-1 gives every byte back as it was, whatever the file's own encoding.
        return path.endsWith(".xml")
                ? renames.inLayout(new String(bytes, StandardCharsets.ISO_8859_1))
                        .getBytes(StandardCharsets.ISO_8859_1)
                : bytes;
    }
}
