package metamodel.core.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the built modules of a Maven or Gradle project. */
final class Project {
    private static final List<String> BUILD_FILES =
            List.of("pom.xml", "build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");
    private static final Set<String> WITHOUT_MODULES =
            Set.of("src", "target", "build", "buildSrc", "build-logic", "node_modules");
    private static final List<String> OUTPUTS = List.of(
            "target/classes", "build/classes/java/main", "build/classes/kotlin/main", "build/classes/groovy/main");
    private static final String GRADLE_RESOURCES = "build/resources/main";
    private static final int MOST_DEPTH = 8;

    private final List<Path> outputs = new ArrayList<>();
    private final List<Path> unbuilt = new ArrayList<>();

    Project(Path root) throws IOException {
        visit(root, 0);
    }

    static boolean isOne(Path folder) {
        return BUILD_FILES.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
    }

    static boolean isBuildFile(Path file) {
        return BUILD_FILES.stream().anyMatch(file::endsWith);
    }

    /** Returns where Gradle keeps the resources that belong with a folder of classes. */
    static Optional<Path> resourcesOf(Path classes) {
        Path absolute = classes.toAbsolutePath().normalize();
        return OUTPUTS.stream()
                .filter(output -> output.startsWith("build/") && absolute.endsWith(output))
                .map(output -> absolute.resolve("../../../..")
                        .resolve(GRADLE_RESOURCES)
                        .normalize())
                .filter(Files::isDirectory)
                .findFirst();
    }

    /** Returns the folders of classes and resources, in the order of their paths. */
    List<Path> outputs() {
        return outputs;
    }

    /** Returns the modules that have sources and no classes. */
    List<Path> unbuilt() {
        return unbuilt;
    }

    private void visit(Path folder, int depth) throws IOException {
        List<Path> built =
                OUTPUTS.stream().map(folder::resolve).filter(Files::isDirectory).toList();
        outputs.addAll(built);
        if (built.isEmpty() && Files.isDirectory(folder.resolve(GRADLE_RESOURCES))) {
            outputs.add(folder.resolve(GRADLE_RESOURCES));
        }
        if (built.isEmpty()
                && Stream.of("java", "kotlin", "groovy")
                        .anyMatch(language -> Files.isDirectory(folder.resolve("src/main/" + language)))) {
            unbuilt.add(folder);
        }
        try (Stream<Path> children = Files.list(folder)) {
            for (Path child : children.sorted().toList()) {
                String name = String.valueOf(child.getFileName());
                if (depth < MOST_DEPTH
                        && Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)
                        && !name.startsWith(".")
                        && !WITHOUT_MODULES.contains(name)) {
                    visit(child, depth + 1);
                }
            }
        }
    }
}
