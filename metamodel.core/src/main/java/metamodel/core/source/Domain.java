package metamodel.core.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import metamodel.core.classfile.ClassFile;

/** Every class of the domain at one moment. */
public final class Domain {
    private final ClassFinder finder;
    private final Object reading;
    private final List<Input> inputs;
    private final List<Entry> classes;
    private final List<String> notices;
    private final SortedMap<String, String> files;

    /** A class of the domain as it was first read, and the source that holds it. */
    public record Entry(ClassSource source, ClassFile file, boolean acceptsUnannotated) {}

    Domain(ClassFinder finder, List<Input> inputs) {
        this.finder = finder;
        this.inputs = inputs;
        reading = new Object();
        classes = new ArrayList<>();
        notices = new ArrayList<>();
        SortedMap<String, String> texts = new TreeMap<>();
        for (Input input : inputs) {
            input.classes().forEach((source, own) -> add(input, source, own));
            notices.addAll(input.notices());
            input.files().forEach(texts::putIfAbsent);
        }
        files = Collections.unmodifiableSortedMap(texts);
    }

    private Domain(Domain earlier, ClassFinder finder) {
        this.finder = finder;
        reading = earlier.reading;
        inputs = earlier.inputs;
        classes = earlier.classes;
        notices = earlier.notices;
        files = earlier.files;
    }

    /** Returns this domain with the classes that have been saved since the parts were read. */
    Domain editedAs(List<DomainPart> parts) {
        List<ClassFinder.Located> edits =
                parts.stream().flatMap(part -> part.edits().stream()).toList();
        return edits.isEmpty() ? this : new Domain(this, new ClassFinder(finder, edits));
    }

    /** Returns an object that stays the same while only the members of classes change. */
    public Object reading() {
        return reading;
    }

    private void add(Input input, ClassSource source, List<ClassFile> own) {
        Map<String, List<String>> shadowedBy = new TreeMap<>();
        for (ClassFile file : own) {
            ClassSource winner = finder.winnerOver(source, file.name());
            if (winner == source) {
                classes.add(new Entry(source, file, input.acceptsUnannotated().test(file.name())));
            } else {
                shadowedBy
                        .computeIfAbsent(winner.label(), label -> new ArrayList<>())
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

    public ClassFinder finder() {
        return finder;
    }

    public List<Entry> classes() {
        return classes;
    }

    public List<String> labels() {
        return inputs.stream()
                .flatMap(input -> input.classes().keySet().stream())
                .map(ClassSource::label)
                .toList();
    }

    public List<String> libraryLabels() {
        List<String> own = labels();
        return inputs.stream()
                .flatMap(input -> input.libraries().stream())
                .map(ClassSource::label)
                .filter(label -> !own.contains(label))
                .toList();
    }

    /** Returns the domain bundles that could be read. */
    public List<ClassSource> bundles() {
        return inputs.stream()
                .filter(input -> input.problems().isEmpty())
                .flatMap(input -> input.classes().keySet().stream())
                .filter(ClassSource::isBundle)
                .toList();
    }

    /** Says how to supply the dependencies of the projects that were given without them. */
    public List<String> classPathAdvice() {
        return inputs.stream()
                .flatMap(input -> input.classPathAdvice().stream())
                .distinct()
                .toList();
    }

    public List<String> problems() {
        return inputs.stream().flatMap(input -> input.problems().stream()).toList();
    }

    public List<String> notices() {
        return notices;
    }

    /** Returns the text files by their paths. If two inputs have the same path, the first wins. */
    public SortedMap<String, String> files() {
        return files;
    }
}
