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
 * Replaces the class files behind the views, and works out which classes the factories must see again.
 *
 * <p>Classes refer to each other, so a new view of one would soon need new views of all. Here the views stay the same
 * objects. A class is out of date if its file or a supertype's has changed, or if its factories read such a class.
 */
final class InPlaceUpdates {
    /** The views of deleted classes pile up, so after this many updates the space is made anew. */
    private static final int MAX_GENERATIONS = 250;

    private final Map<LinkedClass, Set<LinkedClass>> readersByClass = new ConcurrentHashMap<>();
    private final Set<LinkedClass> readersOfResources = ConcurrentHashMap.newKeySet();
    private int generation;

    int generation() {
        return generation;
    }

    /** Notes that the factories which are running on this thread depend on what the class file says. */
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

    /** Few factories read a text file, so their classes are simply out of date after every update. */
    void noteResourceRead() {
        if (BuildThread.currentSubject() instanceof LinkedClass reader) {
            readersOfResources.add(reader);
        }
    }

    /** Returns false, and changes nothing, if the views cannot be kept. */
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
        // What an annotation type says is cached for every element that uses it.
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
