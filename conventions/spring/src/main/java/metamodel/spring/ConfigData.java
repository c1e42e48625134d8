package metamodel.spring;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationFiles;
import org.jspecify.annotations.Nullable;

/**
 * Finds the documents that apply, in Spring Boot's order. The files are read in two rounds: first those that need no
 * profile, which choose the profiles, and then the others.
 */
final class ConfigData {
    private static final String IMPORT = "spring.config.import";
    private static final String OPTIONAL = "optional:";
    private static final ConfigLocation ROOT = new ConfigLocation(false, "/", "");

    private final ApplicationFiles application;
    private final List<String> notices;
    private final List<Document> roots = new ArrayList<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> refusals = new LinkedHashSet<>();
    private @Nullable Profiles profiles;
    private int documentsRead;

    /** The given settings have the highest precedence, followed by the groups of locations in their order. */
    ConfigData(Settings given, List<List<ConfigLocation>> groups, ApplicationFiles application, List<String> notices) {
        this.application = application;
        this.notices = notices;
        roots.add(new Document(given, "", ROOT, false, List.of()));
        groups.forEach(places -> roots.add(new Document(Settings.EMPTY, "", ROOT, false, places)));
    }

    /** Reads everything. Throws {@link IllegalArgumentException} at a file that cannot be read. */
    Profiles load(Set<String> alsoActive) {
        readImports();
        all().forEach(document -> refusals.addAll(document.refusedProfileKeys(application, true)));
        Profiles stated = ActiveProfiles.of(inOrder(document -> document.choosesProfiles(application)), notices);
        Profiles chosen = alsoActive.isEmpty()
                ? stated
                : new Profiles(
                        Stream.concat(stated.accepted().stream(), alsoActive.stream())
                                .distinct()
                                .toList(),
                        stated.fallback());
        profiles = chosen;
        readImports();
        all().forEach(document -> refusals.addAll(document.refusedProfileKeys(application, false)));
        return chosen;
    }

    /** Returns each thing in the files with which the application would not start. */
    List<String> refusals() {
        return List.copyOf(refusals);
    }

    /** Returns the documents that apply, the one with the highest precedence first. */
    List<Document> applying() {
        return inOrder(document -> document.applies(profiles));
    }

    private List<Document> inOrder(Predicate<Document> wanted) {
        List<Document> documents = all();
        // The given settings win over what they import, as those of a command line do.
        documents.remove(roots.get(0));
        documents.add(0, roots.get(0));
        documents.removeIf(wanted.negate());
        return documents;
    }

    private List<Document> all() {
        List<Document> all = new ArrayList<>();
        roots.forEach(start -> start.addTo(all));
        return all;
    }

    private void readImports() {
        for (Optional<Document> next = nextToRead(); next.isPresent(); next = nextToRead()) {
            Document document = next.get();
            List<Document> imports = importsOf(document);
            if (profiles == null) {
                document.early = imports;
            } else {
                List<Document> late = new ArrayList<>();
                Objects.requireNonNullElse(document.early, List.<Document>of())
                        .forEach(each -> late.addAll(each.takeProfileFiles()));
                late.addAll(imports);
                document.late = late;
            }
        }
    }

    private Optional<Document> nextToRead() {
        return all().stream()
                .filter(document ->
                        (profiles == null ? document.early : document.late) == null && document.applies(profiles))
                .findFirst();
    }

    private List<Document> importsOf(Document importer) {
        List<ConfigLocation> files = new ArrayList<>();
        Set<ConfigLocation> ofProfiles = new HashSet<>();
        List<List<ConfigLocation>> groups = new ArrayList<>(List.of(importer.places));
        importer.values
                .get(IMPORT)
                .ifPresent(text -> new Values(text.contains("${") ? applying() : List.of())
                        .listOf(text)
                        .forEach(locations -> groups.add(locationsOf(locations, importer))));
        for (List<ConfigLocation> group : groups) {
            group.forEach(place -> files.addAll(place.files("")));
            for (String profile : profiles == null ? List.<String>of() : profiles.accepted()) {
                List<ConfigLocation> more = group.stream()
                        .flatMap(place -> place.files(profile).stream())
                        .toList();
                files.addAll(more);
                ofProfiles.addAll(more);
            }
        }
        Collections.reverse(files);
        List<Document> imports = new ArrayList<>();
        for (ConfigLocation file : files) {
            if (read.add(file.key())) {
                file.read(application).ifPresent(text -> {
                    int first = imports.size();
                    List<Settings> parts = Documents.parse(text, file.format(), file.sourcePath());
                    documentsRead += parts.size();
                    Limit.DOCUMENTS.check(text.label(), documentsRead);
                    parts.forEach(values -> imports.add(
                            first,
                            new Document(values, text.label(), file.folder(), ofProfiles.contains(file), List.of())));
                });
            }
        }
        return imports;
    }

    private List<ConfigLocation> locationsOf(String locations, Document importer) {
        List<ConfigLocation> places = new ArrayList<>();
        String origin = importer.label.isEmpty() ? IMPORT : importer.label;
        for (String written : locations.split(";", -1)) {
            String location = written.startsWith(OPTIONAL) ? written.substring(OPTIONAL.length()) : written;
            Optional<ConfigLocation> place =
                    ConfigLocation.of(location, importer.folder).filter(any -> !location.contains("${"));
            if (place.isEmpty()) {
                notices.add(
                        origin + " imports " + location + ", which is not read; only a local or class path file is");
            } else if (place.get().hasKnownFormat() && (written.startsWith(OPTIONAL) || exists(place.get()))) {
                places.add(place.get());
            } else if (!written.startsWith(OPTIONAL) && !written.isEmpty()) {
                refusals.add(origin + " imports " + location
                        + (place.get().hasKnownFormat()
                                ? ", which cannot be found"
                                : ", which is no .properties, .yml or .yaml file, and no folder")
                        + "; supply it, or begin the import with " + OPTIONAL);
            }
        }
        return places;
    }

    /** A folder on the class path is assumed to exist, because a jar need not have entries for its folders. */
    private boolean exists(ConfigLocation place) {
        return place.isFolder()
                ? !place.local() || new File(place.path()).isDirectory()
                : place.read(application).isPresent();
    }
}
