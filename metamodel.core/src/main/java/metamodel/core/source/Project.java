package metamodel.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.spi.ApplicationFiles;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;

/** A Maven or Gradle project: the modules that its build declares, and whether they are built. */
final class Project {
    private static final List<String> GRADLE_FILES =
            List.of("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");

    private final Path root;
    private final boolean maven;
    private final List<ProjectModule> modules = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final List<Path> products = new ArrayList<>();
    private long date = Long.MIN_VALUE;
    private boolean behind;

    private Project(Path root, boolean maven, Poms poms) throws IOException {
        this.root = root;
        this.maven = maven;
        if (maven) {
            take(MavenBuild.modulesOf(root, poms, problems), true);
        } else {
            GradleBuild build = GradleBuild.at(root);
            take(build.modules(), build.complete());
        }
    }

    /** Of a project with both builds, returns the one that has compiled last. Throws {@link UnreadableException}. */
    static Project at(Path root, Poms poms) throws IOException {
        List<Project> builds = new ArrayList<>();
        if (Files.isRegularFile(root.resolve(Poms.FILE))) {
            builds.add(new Project(root, true, poms));
        }
        if (builds.isEmpty() || usesGradle(root)) {
            builds.add(new Project(root, false, poms));
        }
        Project latest =
                builds.stream().max(Comparator.comparingLong(each -> each.date)).orElseThrow();
        builds.stream().filter(each -> each != latest).forEach(other -> latest.products.addAll(other.products));
        return latest;
    }

    static boolean isOne(Path folder) {
        return Files.isRegularFile(folder.resolve(Poms.FILE)) || usesGradle(folder);
    }

    private static boolean usesGradle(Path folder) {
        return GRADLE_FILES.stream().anyMatch(name -> Files.isRegularFile(folder.resolve(name)));
    }

    static boolean isBuildFile(Path file) {
        return file.endsWith(Poms.FILE) || GRADLE_FILES.stream().anyMatch(file::endsWith);
    }

    /** Reads a file of the build. Throws {@link UnreadableException}. */
    static String textOf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((int) Limits.BUILD_FILE_SIZE.most() + 1);
            Limits.BUILD_FILE_SIZE.check(bytes.length);
            return ApplicationFiles.TextFile.of(String.valueOf(file.getFileName()), bytes)
                    .text();
        } catch (IllegalArgumentException noText) {
            throw new UnreadableException(String.valueOf(noText.getMessage()));
        }
    }

    /** @param complete whether the build is known to have no modules but the declared ones */
    private void take(List<ProjectModule> declared, boolean complete) throws IOException {
        Set<Path> known = new HashSet<>();
        List<ProjectModule> all = new ArrayList<>();
        for (ProjectModule module : declared) {
            if (known.add(module.folder().toRealPath()) || module.pom() != null) {
                all.add(module);
            }
        }
        List<ProjectModule> others = UndeclaredModules.below(root, known, notices);
        // A build with nothing of its own and no list leaves its modules to be found, by Maven 4 or a Gradle plugin.
        if (!complete || (declared.size() == 1 && !declared.get(0).hasFiles())) {
            all.addAll(others);
        } else {
            note(
                    "the build does not declare these modules, so they are not checked",
                    others.stream()
                            .filter(module -> !module.presentOutputs().isEmpty())
                            .toList());
        }
        if (!complete) {
            notices.add(root + ": its Gradle settings compute some modules, so those were looked for in its folders");
        }
        all.sort(Comparator.comparing(ProjectModule::folder));
        inspect(all);
    }

    private void inspect(List<ProjectModule> all) {
        List<ProjectModule> leftOut = new ArrayList<>();
        for (ProjectModule module : all) {
            module.products().forEach(products::add);
            try {
                Compilation compilation = new Compilation(module);
                date = Math.max(date, compilation.date());
                if (!compilation.isMissing()) {
                    modules.add(module);
                    noteSources(module, "are newer than their classes; build it again", compilation.changed());
                    noteSources(module, "have no class, and so are not checked", compilation.withoutClass());
                } else if (module.optional() && module.presentOutputs().isEmpty()) {
                    leftOut.add(module);
                } else {
                    problems.add(
                            "the module " + nameOf(module)
                                    + " has sources but no classes of them; build it, or pass the classes of the others, such as target/classes");
                }
            } catch (IOException | UnreadableException | IllegalArgumentException e) {
                problems.add("the module " + nameOf(module) + " cannot be read: " + ClassSource.causeOf(e));
            }
        }
        note("these modules are not built, and so not checked", leftOut);
    }

    private void note(String what, List<ProjectModule> some) {
        if (!some.isEmpty()) {
            notices.add(
                    what + ": " + Listing.of(some.stream().map(Project::nameOf).toList(), some.size()));
        }
    }

    private void noteSources(ProjectModule module, String what, List<String> sources) {
        if (!sources.isEmpty()) {
            behind = true;
            notices.add("sources of the module " + nameOf(module) + " " + what + ": " + Listing.of(sources));
        }
    }

    private static String nameOf(ProjectModule module) {
        return module.folder().toString().isEmpty() ? "." : module.folder().toString();
    }

    /** Returns the modules that can be checked, in the order of their paths. */
    List<ProjectModule> modules() {
        return modules;
    }

    static Stream<Path> buildFilesIn(Path root) {
        return Stream.concat(Stream.of(Poms.FILE), GRADLE_FILES.stream()).map(root::resolve);
    }

    /** Returns where the build puts what is read of its modules, also of those that are not built. */
    List<Path> products() {
        return products;
    }

    /** Tells whether some source has not been compiled as it is. */
    boolean isBehind() {
        return behind;
    }

    boolean isMaven() {
        return maven;
    }

    List<String> problems() {
        return problems;
    }

    List<String> notices() {
        return notices;
    }
}
