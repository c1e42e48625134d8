package metamodel.core.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import metamodel.api.MetaModelService;
import metamodel.api.PlainDomain;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.work.Job;
import org.osgi.framework.Constants;

/** Reads the jars, wars and folders of a plain domain. */
final class PlainReader {
    private static final List<String> APPLICATION_ROOTS = List.of("BOOT-INF/", "WEB-INF/");
    private static final Pattern ARCHIVE = Pattern.compile("(?is).*\\.([jw]ar|zip)");
    private static final Pattern SOURCE_FILE = Pattern.compile("(?is).*\\.(java|kt|groovy)");
    private static final String WHAT_TO_PASS = "pass the compiled classes: a jar, or a folder such as target/classes";

    private final PlainDomain domain;
    private final Job job;
    private final ParsedFiles parsedFiles;
    private final Map<ClassSource, List<ClassFile>> classes = new LinkedHashMap<>();
    private final List<ClassSource> libraries = new ArrayList<>();
    private final Map<String, String> poms = new TreeMap<>();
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
            if (reader.classes.isEmpty()) {
                reader.problems.addAll(reader.withoutClasses);
            }
            domain.classPath().forEach(reader::addLibrary);
            domain.nestedDomains().stream()
                    .filter(pattern -> !reader.patternsUsed.contains(pattern))
                    .forEach(pattern -> reader.problems.add("no nested library matches '" + pattern + "'"));
            input = new Input(
                    reader.classes,
                    reader.unannotated::contains,
                    reader.libraries,
                    reader.configuration.byPath(),
                    reader.files.byPath(),
                    reader.poms,
                    reader.problems,
                    reader.notices);
            return input;
        } finally {
            if (input == null) {
                reader.libraries.forEach(ClassSource::close);
            }
        }
    }

    private void addLibrary(Path path) {
        if (Files.isRegularFile(path) && !mayBeAnArchive(path)) {
            // Java ignores such class path entries too. Maven lists a dependency of type pom, for example.
            return;
        }
        if (Files.exists(path)) {
            libraries.add(new ArchiveSource(path.toString(), "", () -> Archive.at(path)));
        } else {
            // This is no error: build tools list a module's output folder even if they never created it.
            notices.add(path + ": this class path entry does not exist");
        }
    }

    /** A file with the name of an archive counts as one, so that damage to it is reported and not ignored. */
    private static boolean mayBeAnArchive(Path file) {
        if (ARCHIVE.matcher(file.toString()).matches()) {
            return true;
        }
        try {
            Archive.at(file).close();
            return true;
        } catch (IOException e) {
            return !(e instanceof ZipException);
        }
    }

    private void readInput(Path path) {
        if (!Project.isOne(path)) {
            readOutput(path, false);
            return;
        }
        try {
            Project project = new Project(path);
            if (project.outputs().isEmpty()) {
                problems.add(path + ": this is a project; build it and pass it again, or " + WHAT_TO_PASS);
            } else {
                if (!project.unbuilt().isEmpty()) {
                    notices.add("these modules are not built, and so not checked: "
                            + project.unbuilt().stream().map(Path::toString).collect(Collectors.joining(", ")));
                }
                project.outputs().forEach(output -> readOutput(output, true));
            }
        } catch (IOException | UncheckedIOException e) {
            problems.add(path + ": " + ClassSource.causeOf(e));
        }
    }

    /** @param ofProject whether this is one module of a project, and so may have no classes */
    private void readOutput(Path path, boolean ofProject) {
        try {
            refuseWhatIsNotCompiled(path);
            read(path.toString(), Archive.at(path), ofProject);
            addPom(path.toString(), MavenMetadata.pomsAbove(path));
        } catch (IOException | UncheckedIOException | UnreadableException | IllegalArgumentException e) {
            problems.add(path + ": " + ClassSource.causeOf(e));
        }
    }

    private void addPom(String label, String text) {
        if (!text.isEmpty()) {
            poms.merge(label.endsWith("classes") ? label : DomainPart.fileNameOf(label), text, String::concat);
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

    private void read(String label, Archive archive, boolean ofProject) throws IOException {
        boolean holdsLibraries = false;
        try {
            List<String> paths = archive.paths();
            Attributes manifest = manifestOf(archive);
            DomainHeader header = DomainHeader.parse(
                    Objects.requireNonNullElse(manifest.getValue(MetaModelService.DOMAIN_HEADER), "*"));
            String root = rootOf(paths);
            int before = classes.size();
            boolean configures = readClasses(label, archive, root.isEmpty() ? "" : root + "classes/", paths, header);
            OwnModules modules = new OwnModules(archive, root, paths);
            List<String> bundleClassPath = Stream.of(
                            Objects.requireNonNullElse(manifest.getValue(Constants.BUNDLE_CLASSPATH), "")
                                    .split("[,;]", -1))
                    .map(entry -> entry.strip().replaceFirst("^/", ""))
                    .toList();
            AtomicLong unpacked = new AtomicLong();
            for (String path : paths) {
                boolean library = !root.isEmpty() && path.startsWith(root + "lib");
                if ((library || bundleClassPath.contains(path))
                        && path.toLowerCase(Locale.ROOT).endsWith(".jar")) {
                    ArchiveSource nested = nested(label, archive, path, unpacked);
                    if (library && !isDomain(path, nested, modules)) {
                        libraries.add(nested);
                        holdsLibraries = true;
                    } else {
                        readNested(nested, header);
                    }
                }
            }
            if (classes.size() == before) {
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

    /** An input with only configuration files, or an empty module, is an error only if no other input has classes. */
    private void refuseAsEmpty(String label, List<String> paths, boolean ofProject, boolean configures) {
        boolean sources =
                paths.stream().anyMatch(path -> SOURCE_FILE.matcher(path).matches());
        (ofProject || (configures && !sources) ? withoutClasses : problems)
                .add(label + ": " + (sources ? "holds sources but no class files; " : "holds no class files; ")
                        + WHAT_TO_PASS);
    }

    private static Attributes manifestOf(Archive archive) throws IOException {
        try (InputStream in = archive.open(JarFile.MANIFEST_NAME)) {
            byte[] bytes = in == null ? new byte[0] : in.readNBytes((int) Limits.CLASS_SIZE.most());
            return new Manifest(new ByteArrayInputStream(bytes)).getMainAttributes();
        }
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
            readClasses(nested.label(), archive, "", paths, header);
        } catch (IOException | UnreadableException e) {
            problems.add(nested.label() + ": " + ClassSource.causeOf(e));
        }
    }

    /** Returns whether there are files that may be configuration or layouts. */
    private boolean readClasses(String label, Archive archive, String prefix, List<String> paths, DomainHeader header)
            throws IOException {
        List<String> own = paths.stream()
                .filter(path -> path.startsWith(prefix))
                .map(path -> path.substring(prefix.length()))
                .toList();
        List<String> classPaths = own.stream().filter(ClassSource::isClass).toList();
        ArchiveSource source = new ArchiveSource(label, prefix, () -> archive).sharing(parsedFiles, archive);
        List<ClassFile> all = source.readAll(classPaths, job, problems);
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
                    addPom(label, path.endsWith(".xml") ? text : "");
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
        String fileName = path.substring(path.lastIndexOf('/') + 1);
        List<String> matching = domain.nestedDomains().stream()
                .filter(pattern -> fileName.matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q")))
                .toList();
        patternsUsed.addAll(matching);
        return !matching.isEmpty();
    }
}
