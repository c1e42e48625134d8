package metamodel.core.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.core.classfile.UnreadableException;

/** Lists the modules that a Maven project declares. */
final class MavenBuild {
    private record Declared(Path path, boolean optional) {}

    private MavenBuild() {}

    /** A module that cannot be read is added to the problems. */
    static List<ProjectModule> modulesOf(Path root, Poms poms, List<String> problems) {
        List<ProjectModule> modules = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        Deque<Declared> waiting = new ArrayDeque<>(List.of(new Declared(root, false)));
        for (Declared next = waiting.poll(); next != null; next = waiting.poll()) {
            Path file = Poms.fileAt(next.path);
            poms.seek(file);
            try {
                if ((!next.optional || file.toFile().exists()) && seen.add(file.toRealPath())) {
                    Pom pom = poms.at(file);
                    ProjectModule module = moduleOf(pom, file, next.optional);
                    modules.add(module);
                    // Those that are needed go first, so that a module which is declared twice counts as needed.
                    declaredIn(pom, module).forEach(each -> {
                        if (each.optional) {
                            waiting.addLast(each);
                        } else {
                            waiting.addFirst(each);
                        }
                    });
                }
            } catch (IOException e) {
                problems.add("the module " + next.path + " cannot be read: " + file + ": " + ClassSource.causeOf(e));
            } catch (UnreadableException | IllegalArgumentException e) {
                problems.add("the module " + next.path + " cannot be read: " + ClassSource.causeOf(e));
            }
        }
        return modules;
    }

    private static ProjectModule moduleOf(Pom pom, Path file, boolean optional) {
        Path folder = file.resolveSibling("");
        List<Path> sources = new ArrayList<>();
        if (!pom.element().textAt("packaging").orElse("").equals("pom")) {
            sources.addAll(ProjectModule.usualSources(folder));
            pom.value("project.build.sourceDirectory").ifPresent(own -> sources.set(0, below(folder, own)));
        }
        Path output = below(folder, pom.fill("${project.build.outputDirectory}"));
        return new ProjectModule(folder, sources, List.of(output), file, optional);
    }

    private static Path below(Path folder, String path) {
        return folder.resolve(Path.of(path.replace('\\', '/')).normalize());
    }

    private static Stream<Declared> declaredIn(Pom pom, ProjectModule module) {
        return Stream.concat(Stream.of(pom.element()), pom.element().all("profiles", "profile"))
                .flatMap(part -> Stream.concat(part.all("modules", "module"), part.all("subprojects", "subproject"))
                        .map(name -> new Declared(
                                below(module.folder(), pom.fill(name.text())),
                                module.optional() || (part.name().equals("profile") && !isUsuallyActive(part)))));
    }

    /** Such a profile is active in a build that is given no options. */
    private static boolean isUsuallyActive(PomElement profile) {
        return profile.textAt("activation", "activeByDefault").orElse("").equals("true")
                || (profile.textAt("activation", "property", "name").orElse("").startsWith("!")
                        && profile.all("activation")
                                .allMatch(conditions -> conditions.children().size() == 1));
    }
}
