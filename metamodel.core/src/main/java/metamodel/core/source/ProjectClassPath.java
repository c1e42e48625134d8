package metamodel.core.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The dependencies of a project, which only its build tool can work out. Maven can leave them in a file of each module. */
final class ProjectClassPath {
    static final String FILE = "target/metamodel.classpath";
    private static final String MAVEN_COMMAND = "mvn test-compile dependency:build-classpath -DincludeScope=runtime"
            + " -Dmdep.regenerateFile -Dmdep.outputFile=" + FILE;

    private ProjectClassPath() {}

    static String howToSupply(Project project) {
        return "the project's dependencies are not known; to supply them, "
                + (project.isMaven()
                        ? "run this in its folder and check again: " + MAVEN_COMMAND
                        : "run 'gradle metamodel', with the task that docs/command-line.md gives under Gradle");
    }

    /** Returns what Maven has left, or nothing if a POM has changed since. */
    static List<Path> of(Project project, List<String> notices) throws IOException {
        long changed = project.modules().stream()
                .flatMap(module -> Stream.ofNullable(module.pom()))
                .mapToLong(pom -> pom.toFile().lastModified())
                .max()
                .orElse(0);
        List<List<String>> lists = new ArrayList<>();
        for (ProjectModule module : project.modules()) {
            Path file = module.folder().resolve(FILE);
            if (Files.isRegularFile(file)) {
                if (file.toFile().lastModified() < changed) {
                    notices.add(file + " is older than a POM, and is not used; to renew it, run: " + MAVEN_COMMAND);
                    return List.of();
                }
                lists.add(List.of(Project.textOf(file).strip().split(File.pathSeparator, -1)));
            }
        }
        // The application has the longest list, and its versions win. Folders are the modules, which are read already.
        return lists.stream()
                .sorted(Comparator.comparingInt(list -> -list.size()))
                .flatMap(List::stream)
                .filter(entry -> entry.endsWith(".jar"))
                .distinct()
                .map(Path::of)
                .toList();
    }
}
