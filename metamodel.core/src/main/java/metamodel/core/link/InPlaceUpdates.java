package metamodel.core.link;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.source.ClassFinder;
import metamodel.core.work.BuildThread;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the class files behind existing views, and works out which classes the factories must process again.
 *
 * <p>Views refer to each other, so replacing one view would mean replacing nearly all. Instead the views stay the same
 * objects. A class is out of date if its own class file or a supertype's has changed, or if the factories read such a
 * class while they processed it.
 */
final class InPlaceUpdates {
    /** The views of deleted classes are never removed, so after this many updates a new class space is made. */
    private static final int MAX_GENERATIONS = 250;

    private final Map<LinkedClass, Set<LinkedClass>> readersByClass = new ConcurrentHashMap<>();
    private final Set<LinkedClass> readersOfResources = ConcurrentHashMap.newKeySet();
    private int generation;

    int generation() {
        return generation;
    }

    /** Records that the class which the factories are processing on this thread depends on the given class. */
    void noteRead(LinkedClass type) {
        if (BuildThread.currentSubject() instanceof LinkedClass reader && reader != type) {
            Set<LinkedClass> readers = readersByClass.get(type);
            if (readers == null || !readers.contains(reader)) {
                readersByClass
                        .computeIfAbsent(type, unread -> ConcurrentHashMap.newKeySet())
                        .add(reader);
            }
        }
    }

    /**
     * Records that the factories read a text file for the class that they are processing. That is rare, so the file is
     * not tracked: the class just counts as out of date after the next update.
     */
    void noteResourceRead() {
        if (BuildThread.currentSubject() instanceof LinkedClass reader) {
            readersOfResources.add(reader);
        }
    }

    /**
     * Points the views at the finder's class files. Returns false, and changes nothing, if the views cannot be reused.
     */
    boolean apply(Collection<LinkedClass> views, ClassFinder finder) {
        Map<LinkedClass, ClassFinder.@Nullable Located> places = new HashMap<>();
        Set<LinkedClass> changed = new HashSet<>();
        try {
            for (LinkedClass view : views) {
                if (view.hasFile() || view.isMissing()) {
                    ClassFinder.Located place = finder.locateOutsideBundles(view.getName());
                    places.put(view, place);
                    if (!view.isOf(place == null ? null : place.file())) {
                        changed.add(view);
                    }
                }
            }
        } catch (UnreadableException reportedByTheNewSpace) {
            return false;
        }
        // A changed annotation type needs a new space: its meta-annotations and defaults are cached for every element
        // that uses it.
        if (generation >= MAX_GENERATIONS || changed.stream().anyMatch(LinkedClass::isAnnotationType)) {
            return false;
        }
        generation++;
        views.stream()
                .filter(view -> changed.contains(view) || view.isKnownToInheritFrom(changed))
                .toList()
                .forEach(this::invalidate);
        readersOfResources.forEach(reader -> reader.markOutdated(generation));
        readersOfResources.clear();
        places.forEach((view, place) ->
                view.moveTo(place == null ? finder.jdk() : place.source(), place == null ? null : place.file()));
        return true;
    }

    private void invalidate(LinkedClass view) {
        view.forgetWhatItInherits();
        view.markOutdated(generation);
        Objects.requireNonNullElse(readersByClass.remove(view), Set.<LinkedClass>of())
                .forEach(reader -> reader.markOutdated(generation));
    }
}
