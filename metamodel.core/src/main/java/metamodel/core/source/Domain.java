package metamodel.core.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.UnreadableException;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.wiring.BundleWiring;

/** Every class of the domain at one moment, and where the names in them lead. */
public final class Domain {
    private final JdkSource jdk;
    private final List<Input> inputs;
    private final Map<BundleWiring, BundleSource> bundles;
    private final Map<String, Located> plainClasses = new HashMap<>();
    private final List<ClassSource> libraries = new ArrayList<>();
    private final List<Located> classes = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    /** A class file and the source that holds it. */
    public record Located(ClassSource source, ClassFile file, boolean acceptsUnannotated) {}

    Domain(JdkSource jdk, List<Input> inputs, Map<BundleWiring, BundleSource> domainBundles) {
        this.jdk = jdk;
        this.inputs = inputs;
        this.bundles = new ConcurrentHashMap<>(domainBundles);
        for (Input input : inputs) {
            input.classes().forEach((source, files) -> add(input, source, files));
            libraries.addAll(input.libraries());
            notices.addAll(input.notices());
        }
    }

    private void add(Input input, ClassSource source, List<ClassFile> files) {
        Map<String, List<String>> shadowedBy = new TreeMap<>();
        for (ClassFile file : files) {
            Located located =
                    new Located(source, file, input.acceptsUnannotated().test(file.name()));
            Located first = source instanceof BundleSource ? null : plainClasses.putIfAbsent(file.name(), located);
            if (first == null) {
                classes.add(located);
            } else {
                shadowedBy
                        .computeIfAbsent(first.source.label(), label -> new ArrayList<>())
                        .add(file.name());
            }
        }
        shadowedBy.forEach((first, names) -> notices.add(names.get(0)
                + (names.size() == 1 ? " is" : " and " + (names.size() - 1) + " more classes are") + " in both " + first
                + " and " + source.label() + "; the first is used"));
    }

    List<Input> inputs() {
        return inputs;
    }

    public List<Located> classes() {
        return classes;
    }

    public List<String> labels() {
        return inputs.stream()
                .flatMap(input -> input.classes().keySet().stream())
                .map(ClassSource::label)
                .toList();
    }

    public List<String> problems() {
        return inputs.stream().flatMap(input -> input.problems().stream()).toList();
    }

    public List<String> notices() {
        return notices;
    }

    public SortedSet<String> annotationTypes() {
        SortedSet<String> types = new TreeSet<>();
        inputs.forEach(input -> types.addAll(input.annotationTypes()));
        return types;
    }

    /**
     * Finds the class that a class of the given source links to: in the JDK, through a bundle's wiring, among the plain
     * inputs, or on their class path. Returns null if there is none, and throws {@link UnreadableException}.
     */
    public @Nullable Located locate(ClassSource from, String className) {
        Located found = in(jdk, className);
        if (found == null && from instanceof BundleSource bundle) {
            found = in(bundles.computeIfAbsent(bundle.providerOf(className), BundleSource::new), className);
        }
        if (found == null) {
            found = plainClasses.get(className);
        }
        for (int i = 0; found == null && i < libraries.size(); i++) {
            found = in(libraries.get(i), className);
        }
        return found;
    }

    private static @Nullable Located in(ClassSource source, String className) {
        ClassFile file = source.find(className);
        return file == null ? null : new Located(source, file, false);
    }
}
