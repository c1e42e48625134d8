package metamodel.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.api.MetaModelService;
import metamodel.api.spi.Names;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.work.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleReference;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** The classes of one bundle wiring: its {@code Bundle-ClassPath} and its fragments, read as resources. */
final class BundleSource extends ClassSource {
    private final BundleWiring wiring;
    private final @Nullable ClassLoader loader;
    private final Map<String, BundleWiring> exporters = new ConcurrentHashMap<>();
    private final boolean importsDynamically;

    BundleSource(BundleWiring wiring) {
        super(labelOf(wiring));
        this.wiring = wiring;
        this.loader = wiring.getClassLoader();
        this.importsDynamically = orNone(wiring.getRequirements(BundleRevision.PACKAGE_NAMESPACE)).stream()
                .anyMatch(each -> PackageNamespace.RESOLUTION_DYNAMIC.equals(
                        each.getDirectives().get(Constants.RESOLUTION_DIRECTIVE)));
        addRequiredBundles(wiring, new HashSet<>());
        addImports();
    }

    private void addRequiredBundles(BundleWiring requirer, Set<BundleWiring> seen) {
        for (BundleWire required : orNone(requirer.getRequiredWires(BundleRevision.BUNDLE_NAMESPACE))) {
            BundleWiring provider = required.getProviderWiring();
            boolean visible = requirer == wiring
                    || Constants.VISIBILITY_REEXPORT.equals(
                            required.getRequirement().getDirectives().get(Constants.VISIBILITY_DIRECTIVE));
            if (provider != null && visible && seen.add(provider)) {
                addRequiredBundles(provider, seen);
                orNone(provider.getCapabilities(BundleRevision.PACKAGE_NAMESPACE))
                        .forEach(export -> addExporter(export, provider));
            }
        }
    }

    private void addImports() {
        orNone(wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE))
                .forEach(imported -> addExporter(imported.getCapability(), imported.getProviderWiring()));
    }

    static String labelOf(BundleWiring wiring) {
        return wiring.getRevision().getSymbolicName() + " "
                + wiring.getRevision().getVersion();
    }

    private void addExporter(BundleCapability export, @Nullable BundleWiring provider) {
        if (provider != null) {
            exporters.put(String.valueOf(export.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)), provider);
        }
    }

    BundleWiring wiring() {
        return wiring;
    }

    /** Returns the wiring that this bundle gets the class from: an exporter's, or its own. */
    BundleWiring providerOf(String className) {
        String packageName = className.substring(0, Math.max(className.lastIndexOf('.'), 0));
        // Looking the class file up as a resource makes the framework wire a dynamic import, as loading the class
        // would.
        if (importsDynamically && !exporters.containsKey(packageName) && urlOf(pathOf(className)) != null) {
            addImports();
        }
        return exporters.getOrDefault(packageName, wiring);
    }

    /**
     * Tells whether the bundle has dynamic imports, so that a class which is missing now may come from a later bundle.
     */
    boolean importsDynamically() {
        return importsDynamically;
    }

    private @Nullable URL urlOf(String path) {
        return loader == null || !wiring.isInUse() ? null : loader.getResource(path);
    }

    Input readDomain(String headerText, Job job) {
        List<String> problems = new ArrayList<>();
        try {
            DomainHeader header = DomainHeader.parse(headerText);
            List<String> all = orNone(wiring.listResources(
                    "/", "*.class", BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE));
            Limits.ENTRIES.check(all.size());
            // If the Bundle-ClassPath has both a folder and ".", the folder's classes are listed twice.
            List<String> folders = JarManifest.bundleClassPath(
                    wiring.getBundle().getHeaders("").get(Constants.BUNDLE_CLASSPATH));
            List<String> paths = all.stream()
                    .filter(ClassSource::isClass)
                    .filter(path -> header.covers(nameOf(path)))
                    .sorted()
                    .toList();
            header.clauses().stream()
                    .filter(clause -> paths.stream().noneMatch(path -> clause.covers(nameOf(path))))
                    .forEach(clause -> problems.add(label() + ": its " + MetaModelService.DOMAIN_HEADER
                            + " header names '" + clause.packages() + "', where it has no class"));
            List<String> notices = new ArrayList<>();
            return new Input(
                    Map.of(this, readAll(paths, folders, job, problems, notices)),
                    header::acceptsUnannotated,
                    List.of(),
                    Map.of(),
                    files(notices),
                    poms(),
                    List.of(),
                    List.of(),
                    problems,
                    notices);
        } catch (UnreadableException e) {
            return new Input(
                    Map.of(this, List.of()),
                    name -> false,
                    List.of(),
                    Map.of(),
                    Map.of(),
                    new Poms(),
                    List.of(),
                    List.of(),
                    List.of(label() + ": " + e.getMessage()),
                    List.of());
        }
    }

    private Map<String, String> files(List<String> notices) {
        DomainFiles files = new DomainFiles();
        files.add(
                this,
                orNone(wiring.listResources(
                        "/", "*", BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE)),
                notices);
        return files.byPath();
    }

    private Poms poms() {
        Poms poms = new Poms();
        orNone(wiring.listResources(
                        MavenMetadata.FOLDER,
                        "pom.xml",
                        BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE))
                .stream()
                .sorted()
                .flatMap(path -> resource(path).stream())
                .forEach(text -> poms.add(label(), text));
        return poms;
    }

    /** Finds the version of the library that gives this bundle the class, whether it is imported or embedded. */
    Optional<FoundVersion> findLibrary(String className, List<String> artifacts) {
        BundleWiring provider = providerOf(className);
        return MavenMetadata.versionIn(provider == wiring ? this : new BundleSource(provider), artifacts)
                .or(() -> provider == wiring ? Optional.empty() : exportedVersionOf(provider, className))
                .map(version -> new FoundVersion(version, "the bundle " + labelOf(provider)));
    }

    private static Optional<String> exportedVersionOf(BundleWiring provider, String className) {
        return orNone(provider.getCapabilities(BundleRevision.PACKAGE_NAMESPACE)).stream()
                .map(BundleCapability::getAttributes)
                .filter(export -> className.equals(
                        export.get(BundleRevision.PACKAGE_NAMESPACE) + "." + Names.withoutPackage(className)))
                .map(export -> String.valueOf(export.get(PackageNamespace.CAPABILITY_VERSION_ATTRIBUTE)))
                .filter(version -> !version.startsWith("0."))
                .findFirst();
    }

    static String nameOf(String path) {
        return path.substring(0, path.length() - ".class".length()).replace('/', '.');
    }

    /** Turns null into an empty list. The methods of a {@link BundleWiring} return null once it is no longer in use. */
    private static <T> List<T> orNone(@Nullable Collection<T> answer) {
        return answer == null ? List.of() : List.copyOf(answer);
    }

    @Override
    @Nullable
    InputStream open(String path) throws IOException {
        URL url = urlOf(path);
        return url == null ? null : url.openStream();
    }

    @Override
    public Class<?> load(String className, @Nullable ClassLoader fallbackLoader) throws ClassNotFoundException {
        return Class.forName(className, false, loader);
    }

    @Override
    public boolean defines(Class<?> type) {
        return type.getClassLoader() == loader;
    }

    @Override
    public boolean mayDefine(Class<?> type) {
        // A class from the system bundle's exports or the parent class loader is not defined by any bundle's loader.
        return defines(type) || !(type.getClassLoader() instanceof BundleReference);
    }

    @Override
    public boolean isBundle() {
        return true;
    }
}
