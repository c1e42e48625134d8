package metamodel.core.release;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import metamodel.core.work.Identity;
import org.jspecify.annotations.Nullable;

/** The releases that the active bundles describe. */
public final class Releases {
    private final List<ReleaseFile> files;
    private final Map<String, Properties> unresolved = new TreeMap<>();
    private final Map<String, ReleaseDescription> byName = new HashMap<>();
    private final List<String> problems = new ArrayList<>();

    public Releases(List<ReleaseFile> files) {
        this.files = files;
        Set<String> seen = new HashSet<>();
        for (ReleaseFile file : files) {
            try {
                Properties own = new Properties();
                own.load(new StringReader(file.text()));
                if (!file.name().matches("[a-z][a-z-]*-\\d.*")) {
                    throw new IllegalArgumentException("its name must be a family and a version, as in shop-1.2");
                }
                // Two versions of one bundle may be active side by side, so a name may come twice. The first file wins.
                if (seen.add(file.name())) {
                    unresolved.put(file.name(), own);
                }
            } catch (IOException | IllegalArgumentException e) {
                refuse(file.name(), e);
            }
        }
        List.copyOf(unresolved.keySet()).forEach(this::resolve);
    }

    private @Nullable ReleaseDescription resolve(String name) {
        Properties own = unresolved.remove(name);
        if (own != null) {
            String baseName = own.getProperty("builds-on", "").strip();
            ReleaseDescription base = resolve(baseName);
            try {
                if (base == null && !baseName.isEmpty()) {
                    throw new IllegalArgumentException(
                            "it builds on '" + baseName + "', which no active bundle describes");
                }
                byName.put(name, new ReleaseDescription(name, own, base));
            } catch (IllegalArgumentException e) {
                refuse(name, e);
            }
        }
        return byName.get(name);
    }

    private void refuse(String name, Exception cause) {
        problems.add("the description of the release " + name + " cannot be used: " + cause.getMessage());
    }

    public boolean isOf(List<ReleaseFile> otherFiles) {
        return Identity.sameElements(files, otherFiles);
    }

    public List<String> problems() {
        return problems;
    }

    /** Returns the releases of a family, oldest first. */
    public List<ReleaseDescription> of(String family) {
        return byName.values().stream()
                .filter(release -> release.family().equals(family))
                .sorted(Comparator.comparing(ReleaseDescription::version, Versions.ORDER))
                .toList();
    }

    /** Finds a release by its name, or by a full version that belongs to it, such as {@code causeway-3.4.0}. */
    public Optional<ReleaseDescription> named(String name) {
        return byName.values().stream()
                .filter(release -> name.startsWith(release.family() + "-")
                        && Versions.belongsTo(name.substring(release.family().length() + 1), release.version()))
                .max(Comparator.comparing(ReleaseDescription::name));
    }

    public Optional<ReleaseDescription> defaultOf(String family) {
        return of(family).stream().filter(release -> release.is("default")).findFirst();
    }

    public Set<String> names() {
        return byName.keySet();
    }
}
