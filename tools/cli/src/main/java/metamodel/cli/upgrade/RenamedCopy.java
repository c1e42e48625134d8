package metamodel.cli.upgrade;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import metamodel.api.MetaModelService;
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
        Set<Path> copied = new HashSet<>();
        for (String label : now.getDomains().stream().filter(Workspace::isFile).toList()) {
            Path root = workspace.rootOf(label);
            Path folder = workspace.newFolder();
            // Gradle keeps a module's resources apart, and its configuration counts as that of its classes.
            Path resources =
                    root.toAbsolutePath().resolve("../../../resources/main").normalize();
            if (root.endsWith("main") && Files.isDirectory(resources)) {
                copy(resources, folder);
                copied.add(resources);
            }
            inputs.add(copy(root, folder));
        }
        // A module may have nothing but configuration.
        for (Path source : now.getSources()) {
            String label = source.toString();
            boolean archive = Files.isDirectory(source) || (Files.isRegularFile(source) && label.endsWith(".jar"));
            boolean known =
                    now.getDomains().contains(label) || now.getClassPath().contains(label);
            if (archive && !known && copied.add(source.toAbsolutePath().normalize()) && holdsOnlyResources(label)) {
                inputs.add(copy(workspace.rootOf(label), workspace.newFolder()));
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
                && paths.stream().anyMatch(path -> path.matches("(?!META-INF/).*\\.(xml|properties|ya?ml)"));
    }

    private Path copy(Path root, Path folder) throws IOException {
        copyTheDomainHeader(root.resolve(JarFile.MANIFEST_NAME), folder.resolve(JarFile.MANIFEST_NAME));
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

    /** The rest of a manifest names other files, which are not beside the copy. */
    private static void copyTheDomainHeader(Path manifest, Path copy) throws IOException {
        if (Files.isRegularFile(manifest)) {
            Manifest headers = new Manifest(new ByteArrayInputStream(Files.readAllBytes(manifest)));
            headers.getMainAttributes()
                    .keySet()
                    .retainAll(Set.of(
                            Attributes.Name.MANIFEST_VERSION, new Attributes.Name(MetaModelService.DOMAIN_HEADER)));
            Files.createDirectories(Objects.requireNonNull(copy.getParent()));
            try (OutputStream out = Files.newOutputStream(copy)) {
                headers.write(out);
            }
        }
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
