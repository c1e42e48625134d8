package metamodel.core.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.core.classfile.ClassFile;
import metamodel.core.work.WeakIndex;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Finds the class file that a class name refers to. Its answers never change, and for a bundle they depend only on its
 * wiring. So one finder can be reused while domain bundles come and go, along with everything derived from its answers.
 */
public final class ClassFinder {
    private final JdkSource jdk;
    private final List<Input> plainInputs;
    private final boolean watched;
    private final Map<String, Located> plainClasses;
    private final Map<String, Located> edited = new HashMap<>();
    private final List<ClassSource> libraries;
    private final WeakIndex<BundleWiring, BundleSource> bundles;

    /** A class file and the source that holds it. */
    public record Located(ClassSource source, ClassFile file) {}

    ClassFinder(JdkSource jdk, List<Input> plainInputs, boolean watched) {
        this.jdk = jdk;
        this.plainInputs = plainInputs;
        this.watched = watched;
        plainClasses = new HashMap<>();
        libraries = new ArrayList<>();
        bundles = new WeakIndex<>();
        for (Input input : plainInputs) {
            input.classes()
                    .forEach((source, files) ->
                            files.forEach(file -> plainClasses.putIfAbsent(file.name(), new Located(source, file))));
            libraries.addAll(input.libraries());
        }
    }

    /** Makes a finder that has the given files in place of those that were first read. */
    ClassFinder(ClassFinder first, List<Located> edits) {
        jdk = first.jdk;
        plainInputs = first.plainInputs;
        watched = first.watched;
        plainClasses = first.plainClasses;
        libraries = first.libraries;
        bundles = first.bundles;
        edits.stream()
                .filter(edit -> winnerOver(edit.source, edit.file.name()) == edit.source)
                .forEach(edit -> edited.put(edit.file.name(), edit));
    }

    /** Returns the classes in which this finder may differ from an earlier one; nothing if that may be any. */
    public Optional<Set<String>> namesEditedSince(ClassFinder earlier) {
        return Optional.of(edited.keySet()).filter(any -> plainClasses == earlier.plainClasses);
    }

    public ClassFile asEdited(ClassSource source, ClassFile first) {
        Located edit = edited.get(first.name());
        return edit != null && edit.source == source ? edit.file : first;
    }

    /** Tells whether the domain is of plain jars and folders alone, whose changes a client reports. */
    public boolean isWatched() {
        return watched;
    }

    private @Nullable Located amongPlainInputs(String className) {
        return edited.getOrDefault(className, plainClasses.get(className));
    }

    List<Input> plainInputs() {
        return plainInputs;
    }

    /**
     * Makes this the source for its bundle wiring. Returns false if the finder already has another source for that
     * wiring.
     */
    boolean adopt(BundleSource source) {
        return bundles.findOrMake(source.wiring(), wiring -> source) == source;
    }

    /**
     * Returns the source whose class of this name is used. Among plain inputs the first wins; a bundle always keeps its
     * own.
     */
    ClassSource winnerOver(ClassSource source, String className) {
        Located first = source instanceof BundleSource ? null : plainClasses.get(className);
        return first == null ? source : first.source;
    }

    /** Returns the sources on the class path of the plain inputs. */
    public List<ClassSource> libraries() {
        return Collections.unmodifiableList(libraries);
    }

    public ClassSource jdk() {
        return jdk;
    }

    /**
     * Finds the class that a class of the given source links to. It looks in the JDK, through a bundle's wiring, among
     * the plain inputs, and on their class path, in that order. Returns null if there is none, and throws
     * {@code UnreadableException} if its file cannot be read.
     */
    public @Nullable Located locate(ClassSource from, String className) {
        Located found = in(jdk, className);
        if (found == null && from instanceof BundleSource bundle) {
            found = in(bundles.findOrMake(bundle.providerOf(className), BundleSource::new), className);
        }
        if (found == null) {
            found = amongPlainInputs(className);
        }
        for (int i = 0; found == null && i < libraries.size(); i++) {
            found = in(libraries.get(i), className);
        }
        return found;
    }

    /** Finds a class among the plain inputs, or else in the JDK or on their class path. */
    public @Nullable Located locateOutsideBundles(String className) {
        Located own = amongPlainInputs(className);
        return own != null ? own : locate(jdk, className);
    }

    private static @Nullable Located in(ClassSource source, String className) {
        ClassFile file = source.find(className);
        return file == null ? null : new Located(source, file);
    }
}
