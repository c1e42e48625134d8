package metamodel.core.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import metamodel.core.classfile.Limits;
import metamodel.core.classfile.UnreadableException;
import org.jspecify.annotations.Nullable;

/** The POMs that built a domain's classes. Each is parsed when it is first needed, which with a class path is never. */
public final class Poms {
    static final String FILE = "pom.xml";

    private final List<Map.Entry<String, Supplier<Pom>>> byPlace = new ArrayList<>();
    private final Map<Path, Pom> files = new HashMap<>();
    private final Set<Path> sought = new LinkedHashSet<>();
    private final Map<String, Pom> texts = new HashMap<>();

    /** Adds a POM from inside a jar or bundle. */
    void add(String place, String text) {
        byPlace.add(Map.entry(place, () -> texts.computeIfAbsent(text, any -> new Pom(PomParser.parse(text), null))));
    }

    void add(String place, Path file) {
        byPlace.add(Map.entry(place, () -> at(file)));
    }

    /** Visits each POM with the name of its jar, folder or bundle. */
    public synchronized void forEach(BiConsumer<String, Pom> visitor, Consumer<String> onUnreadable) {
        for (Map.Entry<String, Supplier<Pom>> each : byPlace) {
            try {
                visitor.accept(each.getKey(), each.getValue().get());
            } catch (UnreadableException e) {
                onUnreadable.accept("the POM of " + each.getKey() + " cannot be read: " + e.getMessage());
            }
        }
    }

    synchronized void seek(Path file) {
        sought.add(file);
    }

    /** Returns the POMs on the disk that have been read or looked for so far. */
    synchronized List<Path> sought() {
        return List.copyOf(sought);
    }

    /** Reads a POM, and its parents as far as they are on the disk. Throws {@link UnreadableException}. */
    Pom at(Path file) {
        return at(file, 1);
    }

    private Pom at(Path file, int generation) {
        Path key = file.toAbsolutePath().normalize();
        seek(key);
        Pom pom = files.get(key);
        if (pom == null) {
            PomElement own = parse(file, generation);
            pom = new Pom(own, parentOf(own, key, generation));
            files.put(key, pom);
        }
        return pom;
    }

    private static PomElement parse(Path file, int generation) {
        try {
            Limits.POM_DEPTH.check(generation);
            return PomParser.parse(Project.textOf(file));
        } catch (IOException | UnreadableException e) {
            throw new UnreadableException(file + ": " + ClassSource.causeOf(e));
        }
    }

    /** Looks where Maven does. What is there may be another POM, which only lists this one as a module. */
    private @Nullable Pom parentOf(PomElement child, Path file, int generation) {
        Optional<String> artifact = child.textAt("parent", "artifactId");
        String path = child.textAt("parent", "relativePath").orElse("..");
        Path candidate = fileAt(file.resolveSibling(path).normalize());
        if (artifact.isEmpty() || candidate.equals(file) || !Files.isRegularFile(candidate)) {
            return null;
        }
        Pom found = at(candidate, generation + 1);
        return found.element().textAt("artifactId").equals(artifact) ? found : null;
    }

    /** A module or a parent may be given by its POM or by its folder. */
    static Path fileAt(Path path) {
        return Files.isRegularFile(path) ? path : path.resolve(FILE);
    }
}
