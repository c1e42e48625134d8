package metamodel.core.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where one module of a project keeps its files. Any of the folders may be missing.
 *
 * @param outputs the folders of its classes
 * @param optional whether a build may well leave it out, as it does the module of a profile that is not active
 */
record ProjectModule(
        Path folder,
        List<Path> sources,
        List<Path> outputs,
        @Nullable Path pom,
        boolean optional) {
    static final String MAVEN_CLASSES = "target/classes";

    private static final List<String> LANGUAGES = List.of("java", "kotlin", "groovy", "scala");
    private static final String GRADLE_RESOURCES = "build/resources/main";

    /** Returns a module in Gradle's layout, which has a folder of classes for each language. */
    static ProjectModule ofGradle(Path folder, boolean optional) throws IOException {
        List<Path> outputs;
        try (Stream<Path> languages = Files.list(folder.resolve("build/classes"))) {
            outputs = languages
                    .filter(Files::isDirectory)
                    .map(language -> language.resolve("main"))
                    .filter(classes -> !Files.notExists(classes))
                    .sorted()
                    .toList();
        } catch (NoSuchFileException | NotDirectoryException notBuilt) {
            outputs = List.of();
        }
        return new ProjectModule(
                folder,
                usualSources(folder),
                outputs.isEmpty() ? List.of(folder.resolve(GRADLE_RESOURCES)) : outputs,
                null,
                optional);
    }

    /** Returns what a folder that no build declares holds, in the layout of either Maven or Gradle. */
    static ProjectModule guess(Path folder) throws IOException {
        if (Files.notExists(folder.resolve(MAVEN_CLASSES))) {
            return Files.isDirectory(folder.resolve("build"))
                    ? ofGradle(folder, true)
                    : new ProjectModule(folder, usualSources(folder), List.of(), null, true);
        }
        return new ProjectModule(folder, usualSources(folder), List.of(folder.resolve(MAVEN_CLASSES)), null, true);
    }

    static List<Path> usualSources(Path folder) {
        return LANGUAGES.stream()
                .map(language -> folder.resolve("src/main/" + language))
                .toList();
    }

    /** Returns where Gradle keeps the resources that belong with a folder of classes. */
    static Optional<Path> resourcesOf(Path classes) {
        Path absolute = classes.toAbsolutePath().normalize();
        return Optional.of(absolute.resolve("../../../..").normalize())
                .filter(module -> absolute.endsWith("main")
                        && absolute.resolve("../..").normalize().equals(module.resolve("build/classes")))
                .map(module -> module.resolve(GRADLE_RESOURCES))
                .filter(Files::isDirectory);
    }

    /** Returns the outputs that exist, and those that cannot be looked at, so that reading them says why. */
    List<Path> presentOutputs() {
        return outputs.stream().filter(output -> !Files.notExists(output)).toList();
    }

    /** Returns where a build puts what is read of this module, whether or not it is there yet. */
    Stream<Path> products() {
        return Stream.concat(
                outputs.stream(),
                (pom == null
                                ? Stream.of(MAVEN_CLASSES, "build/classes", GRADLE_RESOURCES, ProjectClassPath.FILE)
                                : Stream.of(ProjectClassPath.FILE))
                        .map(folder::resolve));
    }

    boolean hasFiles() {
        return !presentOutputs().isEmpty() || sources.stream().anyMatch(Files::isDirectory);
    }
}
