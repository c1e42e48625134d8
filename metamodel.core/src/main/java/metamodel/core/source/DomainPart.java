package metamodel.core.source;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.spi.ApplicationFiles;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.work.Job;
import org.jspecify.annotations.Nullable;

/** One domain bundle or plain domain, as it has been read. */
public final class DomainPart {
    private final Input input;
    private final Object reading;
    private final String key;
    private final String name;
    private final long bundleId;
    private final AnnotationUse annotationUse;
    private final Map<String, Optional<FoundVersion>> libraries;

    /** The classes that have been saved since the input was read, each by the file that it had then. */
    private final Map<ClassFile, ClassFinder.Located> edits;

    private DomainPart(Input input, String key, String name, long bundleId) {
        this.input = input;
        reading = new Object();
        this.key = key;
        this.name = name;
        this.bundleId = bundleId;
        annotationUse = new AnnotationUse(input.classes().values());
        libraries = new ConcurrentHashMap<>();
        edits = Map.of();
    }

    private DomainPart(DomainPart earlier, Map<ClassFile, ClassFinder.Located> edits, boolean sameUses) {
        input = earlier.input;
        reading = earlier.reading;
        key = earlier.key;
        name = earlier.name;
        bundleId = earlier.bundleId;
        libraries = earlier.libraries;
        this.edits = edits;
        annotationUse = sameUses
                ? earlier.annotationUse
                : new AnnotationUse(input.classes().values().stream()
                        .map(files -> files.stream()
                                .map(file -> edits.containsKey(file)
                                        ? edits.get(file).file()
                                        : file)
                                .toList())
                        .toList());
    }

    /** Tells whether the file is that of one of this part's classes, and not a stray or a second copy. */
    boolean has(ParsedFiles.Known file) {
        ClassFile original = originalOf(file.source(), file.parsed());
        return original != null
                && (edits.containsKey(original) ? edits.get(original).file() : original) == file.parsed()
                && !input.libraries().contains(file.source());
    }

    private static @Nullable ClassFile originalOf(ClassSource source, ClassFile present) {
        return source.find(present.name());
    }

    /** Returns this part with the saved classes, each given by the file that it replaces. */
    DomainPart with(Map<ClassFile, ClassFinder.Located> saved) {
        Map<ClassFile, ClassFinder.Located> all = new IdentityHashMap<>(edits);
        saved.forEach((before, now) -> all.put(originalOf(now.source(), before), now));
        return new DomainPart(
                this,
                all,
                saved.entrySet().stream()
                        .allMatch(each -> AnnotationUse.areAlike(
                                each.getKey(), each.getValue().file())));
    }

    Collection<ClassFinder.Located> edits() {
        return edits.values();
    }

    /** Returns the files of those of the named classes that have been saved since the part was read. */
    public List<ClassFile> editsOf(Set<String> classNames) {
        return edits.values().stream()
                .map(ClassFinder.Located::file)
                .filter(file -> classNames.contains(file.name()))
                .toList();
    }

    /** Returns an object that stays the same while only the members of the part's classes change. */
    public Object reading() {
        return reading;
    }

    /** Returns the files and folders that were read or looked for. */
    public List<Path> sources() {
        return Stream.concat(input.sources().stream(), input.poms().sought().stream())
                .toList();
    }

    static DomainPart of(DomainBundle bundle, Job job) {
        long id = bundle.wiring().getBundle().getBundleId();
        return new DomainPart(
                new BundleSource(bundle.wiring()).readDomain(bundle.header(), job),
                "bundle " + id,
                String.valueOf(bundle.wiring().getRevision().getSymbolicName()),
                id);
    }

    static DomainPart of(PlainDomain plain, ParsedFiles parsedFiles, Job job) {
        return new DomainPart(
                PlainReader.read(plain, parsedFiles, job), plain.inputs().toString(), "", Long.MAX_VALUE);
    }

    Input input() {
        return input;
    }

    /** Returns an identity that stays the same when the bundle is updated or the files are read again. */
    public String key() {
        return key;
    }

    /** Returns the bundle's symbolic name; empty for a plain domain. */
    public String bundleName() {
        return name;
    }

    /** Returns a number that rises in the order of installation, and is highest for a plain domain. */
    public long bundleId() {
        return bundleId;
    }

    public Set<String> annotationTypes() {
        return annotationUse.types();
    }

    public AnnotationUse annotationUse() {
        return annotationUse;
    }

    /** Finds a properties or YAML file in the domain's own inputs. */
    public Optional<ApplicationFiles.TextFile> findOwn(String path) {
        return Optional.ofNullable(input.configuration().get(path)).map(DomainPart::textOf);
    }

    /** Finds a file on the domain's class path. */
    public Optional<ApplicationFiles.TextFile> findInLibraries(String path) {
        for (ClassSource library : input.libraries()) {
            try {
                Optional<Input.Resource> found = library.load(path);
                if (found.isPresent()) {
                    return found.map(DomainPart::textOf);
                }
            } catch (UnreadableException e) {
                throw new IllegalArgumentException(e.getMessage(), e);
            }
        }
        return Optional.empty();
    }

    private static ApplicationFiles.TextFile textOf(Input.Resource resource) {
        return ApplicationFiles.TextFile.of(resource.label(), resource.bytes());
    }

    /** Returns the POMs that the inputs were built with. */
    public Poms poms() {
        return input.poms();
    }

    /**
     * Finds the version of a library that the classes will run with.
     *
     * @param className one of its classes
     * @param artifacts what it may be called in Maven, each as {@code group:artifact}
     */
    public Optional<FoundVersion> findLibrary(String className, List<String> artifacts) {
        return libraries.computeIfAbsent(
                className,
                unknown -> Stream.concat(input.classes().keySet().stream(), likeliestFirst(artifacts))
                        .map(source -> findVersion(source, className, artifacts))
                        .filter(Optional::isPresent)
                        .findFirst()
                        .flatMap(found -> found));
    }

    /** Opening a jar takes time, and most are named after their artifact. */
    private Stream<ClassSource> likeliestFirst(List<String> artifacts) {
        return input.libraries().stream()
                .sorted(Comparator.comparing(library -> artifacts.stream()
                        .noneMatch(
                                artifact -> library.label().contains(artifact.substring(artifact.indexOf(':') + 1)))));
    }

    private static Optional<FoundVersion> findVersion(ClassSource source, String className, List<String> artifacts) {
        try {
            return source instanceof BundleSource bundle
                    ? bundle.findLibrary(className, artifacts)
                    : MavenMetadata.versionIn(source, artifacts)
                            .map(version -> new FoundVersion(version, fileNameOf(source.label())));
        } catch (UnreadableException reportedWhenAClassIsLookedUp) {
            return Optional.empty();
        }
    }

    static String fileNameOf(String label) {
        return label.substring(Math.max(label.lastIndexOf('/'), label.lastIndexOf('\\')) + 1);
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "" : "the bundle ")
                + input.classes().keySet().stream().map(ClassSource::label).collect(Collectors.joining(", "));
    }
}
