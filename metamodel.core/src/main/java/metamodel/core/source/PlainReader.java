package metamodel.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.jar.Attributes;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.PlainDomain;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.work.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/** Reads the jars, wars and folders of a plain domain. */
final class PlainReader {
    private static final List<String> APPLICATION_ROOTS = List.of("BOOT-INF/", "WEB-INF/");
    private static final Pattern SOURCE_FILE = Pattern.compile("(?is).*\\.(java|kt|groovy|scala)");
    private static final String WHAT_TO_PASS = "pass the compiled classes: a jar, or a folder such as target/classes";

    private final PlainDomain domain;
    private final Job job;
    private final ParsedFiles parsedFiles;
    private final Map<ClassSource, List<ClassFile>> classes = new LinkedHashMap<>();
    private final Libraries libraries = new Libraries();
    private final Deque<Path> linkedModules = new ArrayDeque<>();
    private final List<Path> dependencies = new ArrayList<>();
    private final List<Path> sources = new ArrayList<>();
    private final Poms poms = new Poms();
    private final List<String> classPathAdvice = new ArrayList<>();
    private final ConfigurationFiles configuration = new ConfigurationFiles();
    private final DomainFiles files = new DomainFiles();
    private final List<String> withoutClasses = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private final Set<String> patternsUsed = new HashSet<>();
    private final Set<String> unannotated = new HashSet<>();

    private PlainReader(PlainDomain domain, ParsedFiles parsedFiles, Job job) {
        this.parsedFiles = parsedFiles;
        this.domain = domain;
        this.job = job;
    }

    static Input read(PlainDomain domain, ParsedFiles parsedFiles, Job job) {
        PlainReader reader = new PlainReader(domain, parsedFiles, job);
        Input input = null;
        try {
            domain.inputs().forEach(reader::readInput);
            reader.readLinkedModules();
            if (reader.classes.isEmpty() && reader.problems.isEmpty()) {
                reader.problems.addAll(reader.withoutClasses);
            }
            reader.dependencies.forEach(reader::addLibrary);
            domain.classPath().forEach(reader::addLibrary);
            domain.nestedDomains().stream()
                    .filter(pattern -> !reader.patternsUsed.contains(pattern))
                    .forEach(pattern -> reader.problems.add("no nested library matches '" + pattern + "'"));
            input = new Input(
                    reader.classes,
                    reader.unannotated::contains,
                    reader.libraries.sources(),
                    reader.configuration.byPath(),
                    reader.files.byPath(),
                    reader.poms,
                    Stream.concat(reader.sources.stream(), reader.libraries.paths().stream())
                            .toList(),
                    reader.classPathAdvice,
                    reader.problems,
                    reader.notices);
            return input;
        } finally {
            if (input == null) {
                reader.libraries.sources().forEach(ClassSource::close);
            }
        }
    }

    private void addLibrary(Path path) {
        if (Files.notExists(path)) {
            // This is no error: build tools list a module's output folder even if they never created it.
            sources.add(path);
            notices.add(path + ": this class path entry does not exist");
        } else {
            libraries.add(path);
        }
    }

    private void readInput(Path path) {
        if (!Project.isOne(path)) {
            readOutput(path, false, null);
            return;
        }
        Project.buildFilesIn(path).forEach(sources::add);
        try {
            readProject(path, Project.at(path, poms));
        } catch (IOException | UncheckedIOException | UnreadableException | IllegalArgumentException e) {
            problems.add(path + ": " + ClassSource.causeOf(e));
        }
    }

    private void readProject(Path root, Project project) throws IOException {
        problems.addAll(project.problems());
        notices.addAll(project.notices());
        sources.addAll(project.products());
        if (project.isBehind()) {
            parsedFiles.refuseSaves();
        }
        if (project.problems().isEmpty()
                && project.modules().stream()
                        .allMatch(module -> module.presentOutputs().isEmpty())) {
            problems.add(root + ": this is a project; build it and pass it again, or " + WHAT_TO_PASS);
        }
        for (ProjectModule module : project.modules()) {
            module.presentOutputs().forEach(output -> readOutput(output, true, module.pom()));
        }
        if (domain.classPath().isEmpty()) {
            List<Path> known = ProjectClassPath.of(project, notices);
            dependencies.addAll(known);
            if (known.isEmpty()) {
                classPathAdvice.add(ProjectClassPath.howToSupply(project));
            }
        }
    }

    /** Reads the application's modules that a {@code Class-Path} names, unless they were given as inputs too. */
    private void readLinkedModules() {
        for (Path jar = linkedModules.poll(); jar != null; jar = linkedModules.poll()) {
            if (libraries.claim(jar)) {
                readOutput(jar, true, null);
            }
        }
    }

    /** @param ofProject whether this is one module of several, and so may have no classes */
    private void readOutput(Path path, boolean ofProject, @Nullable Path pom) {
        sources.add(path);
        ProjectModule.resourcesOf(path).ifPresent(sources::add);
        try {
            refuseWhatIsNotCompiled(path);
            read(path, Archive.at(path), ofProject);
            Optional.ofNullable(pom)
                    .or(() -> MavenMetadata.pomAbove(path))
                    .ifPresent(file -> poms.add(path.toString(), file));
        } catch (IOException | UncheckedIOException | UnreadableException | IllegalArgumentException e) {
            problems.add(path + ": " + ClassSource.causeOf(e));
        }
    }

    private static void refuseWhatIsNotCompiled(Path path) {
        if (Project.isBuildFile(path)) {
            throw new UnreadableException("this is a project; build it and pass its folder, or " + WHAT_TO_PASS);
        }
        if (Files.isRegularFile(path)
                && (SOURCE_FILE.matcher(path.toString()).matches()
                        || path.toString().endsWith(".class"))) {
            throw new UnreadableException("this is a single source or class file; " + WHAT_TO_PASS);
        }
    }

    private void read(Path file, Archive archive, boolean ofProject) throws IOException {
        String label = file.toString();
        boolean holdsLibraries = false;
        try {
            List<String> paths = pathsOf(label, archive);
            Attributes manifest = JarManifest.of(archive);
            DomainHeader header = DomainHeader.parse(
                    Objects.requireNonNullElse(manifest.getValue(MetaModelService.DOMAIN_HEADER), "*"));
            List<String> bundleClassPath = JarManifest.bundleClassPath(manifest.getValue(Constants.BUNDLE_CLASSPATH));
            String root = rootOf(paths);
            int before = classes.size();
            boolean configures = readClasses(
                    label, archive, root.isEmpty() ? "" : root + "classes/", paths, header, bundleClassPath);
            OwnModules modules = new OwnModules(archive, root, paths);
            AtomicLong unpacked = new AtomicLong();
            List<String> unread = new ArrayList<>();
            for (String path : paths.stream().filter(PlainReader::isJar).toList()) {
                boolean library = !root.isEmpty() && path.startsWith(root + "lib");
                ArchiveSource nested = nested(label, archive, path, unpacked);
                if (library && !isDomain(path, nested, modules)) {
                    libraries.add(nested);
                    holdsLibraries = true;
                } else if (library || bundleClassPath.contains(path)) {
                    readNested(nested, header);
                } else {
                    unread.add(path);
                }
            }
            note(label, "the jars inside it are on no class path, and so are not checked", unread);
            if (archive.folder() == null) {
                libraries.claim(file);
                followClassPath(file, manifest, modules);
            }
            if (classes.size() == before && linkedModules.isEmpty()) {
                refuseAsEmpty(label, paths, ofProject, configures);
            }
        } finally {
            if (holdsLibraries) {
                // Nested libraries are read on demand, so the archive must stay open. This empty source closes it with
                // them.
                ArchiveSource holder = new ArchiveSource(label, "\0", () -> archive);
                holder.archive();
                libraries.add(holder);
            } else {
                archive.close();
            }
        }
    }

    /** A file that cannot be opened is a problem if it would have been read, and else it may have been a folder of classes. */
    private List<String> pathsOf(String label, Archive archive) throws IOException {
        List<String> unreadable = new ArrayList<>();
        List<String> paths = archive.paths(unreadable::add);
        if (!unreadable.isEmpty()) {
            Collections.sort(unreadable);
            boolean needed = unreadable.stream()
                    .anyMatch(path -> ClassSource.isClass(path)
                            || ClassSource.isResource(path)
                            || ConfigurationFiles.mayBeOne(path));
            (needed ? problems : notices)
                    .add(label + ": cannot open " + Listing.of(unreadable)
                            + "; each is a broken link, no regular file, or has a name that does not fit the locale");
        }
        return paths;
    }

    private static boolean isJar(String path) {
        return path.regionMatches(true, path.length() - 4, ".jar", 0, 4);
    }

    private void followClassPath(Path jar, Attributes manifest, OwnModules modules) throws IOException {
        List<String> missing = new ArrayList<>();
        for (Path named : JarManifest.classPath(manifest, jar, missing::add)) {
            ArchiveSource library = new ArchiveSource(named.toString(), "", () -> Archive.at(named));
            (isDomain(named.toString(), library, modules) ? linkedModules : dependencies).add(named);
            library.close();
        }
        missing.stream()
                .map(entry -> JarManifest.resolve(entry, jar))
                .filter(Objects::nonNull)
                .forEach(sources::add);
        note(jar.toString(), "its manifest's Class-Path names what is not here", missing);
    }

    private void note(String label, String what, List<String> paths) {
        if (!paths.isEmpty()) {
            notices.add(label + ": " + what + ": " + Listing.of(paths));
        }
    }

    /** An input with only configuration files, or an empty module, is an error only if no other input has classes. */
    private void refuseAsEmpty(String label, List<String> paths, boolean ofProject, boolean configures) {
        boolean uncompiled =
                paths.stream().anyMatch(path -> SOURCE_FILE.matcher(path).matches());
        (ofProject || (configures && !uncompiled) ? withoutClasses : problems)
                .add(label + ": " + (uncompiled ? "holds sources but no class files; " : "holds no class files; ")
                        + WHAT_TO_PASS);
    }

    /** Returns the folder that holds a Spring Boot jar's or a war's own classes and libraries; empty for a plain jar. */
    private static String rootOf(List<String> paths) {
        return APPLICATION_ROOTS.stream()
                .filter(root -> paths.stream()
                        .anyMatch(path -> path.startsWith(root)
                                && (path.startsWith("classes/", root.length())
                                        || path.startsWith("lib/", root.length()))))
                .findFirst()
                .orElse("");
    }

    private static ArchiveSource nested(String label, Archive archive, String path, AtomicLong unpacked) {
        return new ArchiveSource(label + "!/" + path, "", () -> {
            try (InputStream in = archive.open(path)) {
                return Archive.copyOf(in == null ? InputStream.nullInputStream() : in, unpacked);
            }
        });
    }

    private void readNested(ArchiveSource nested, DomainHeader header) {
        try (Archive archive = nested.archive()) {
            List<String> paths = archive.paths();
            if (!rootOf(paths).isEmpty()) {
                throw new UnreadableException("past the limit: archives nested more than one deep");
            }
            readClasses(nested.label(), archive, "", paths, header, List.of());
        } catch (IOException | UnreadableException e) {
            problems.add(nested.label() + ": " + ClassSource.causeOf(e));
        }
    }

    /** Returns whether there are files that may be configuration or layouts. */
    private boolean readClasses(
            String label, Archive archive, String prefix, List<String> paths, DomainHeader header, List<String> folders)
            throws IOException {
        List<String> own = paths.stream()
                .filter(path -> path.startsWith(prefix))
                .map(path -> path.substring(prefix.length()))
                .toList();
        List<String> classPaths = own.stream().filter(ClassSource::isClass).toList();
        ArchiveSource source = new ArchiveSource(label, prefix, () -> archive).sharing(parsedFiles, archive);
        List<ClassFile> all = source.readAll(classPaths, folders, job, problems, notices);
        boolean hasFiles = files.add(source, own, notices);
        boolean configures = configuration.add(source, own, all)
                || (hasFiles && own.stream().anyMatch(path -> path.endsWith(".xml") && !path.endsWith("pom.xml")));
        if (classPaths.isEmpty()) {
            return configures;
        }

        for (String path : paths) {
            if (MavenMetadata.isOne(path)) {
                try (InputStream in = archive.open(path)) {
                    String text = in == null ? "" : new String(in.readNBytes((int) Limits.CLASS_SIZE.most()), UTF_8);
                    source.remember(path, text);
                    if (path.endsWith(".xml")) {
                        poms.add(label.endsWith("classes") ? label : DomainPart.fileNameOf(label), text);
                    }
                }
            }
        }
        source.seal();
        List<ClassFile> covered =
                all.stream().filter(file -> header.covers(file.name())).toList();
        covered.stream().map(ClassFile::name).filter(header::acceptsUnannotated).forEach(unannotated::add);
        classes.put(source, covered);
        if (covered.size() < all.size()) {
            libraries.add(source);
        }
        return configures;
    }

    private boolean isDomain(String path, ArchiveSource library, OwnModules modules) {
        if (domain.nestedDomains().isEmpty()) {
            return modules.include(path, library);
        }
        String fileName = DomainPart.fileNameOf(path);
        List<String> matching = domain.nestedDomains().stream()
                .filter(pattern -> fileName.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q")))
                .toList();
        patternsUsed.addAll(matching);
        return !matching.isEmpty();
    }
}
