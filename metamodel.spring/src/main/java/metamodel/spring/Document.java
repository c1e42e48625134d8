package metamodel.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Settings;
import org.jspecify.annotations.Nullable;

/** One document of a configuration file, with those that it imports. */
final class Document {
    private static final String ON_PROFILE = "spring.config.activate.on-profile";

    /** What Spring Boot called that key before 2.4, and so in the early releases of Isis. */
    private static final String ON_PROFILE_OF_OLD = "spring.profiles";

    final Settings values;
    final String label;
    final Place folder;
    private final boolean isOfAProfileFile;
    private boolean hasRisen;

    /** The imports that were read before the profiles were known, and those after, each the strongest first. Null until they are read. */
    @Nullable
    List<Document> early;

    @Nullable
    List<Document> late;

    /** What a starting point imports. It has no values of its own. */
    final List<Place> places;

    Document(Settings values, String label, Place folder, boolean isOfAProfileFile, List<Place> places) {
        this.values = values;
        this.label = label;
        this.folder = folder;
        this.isOfAProfileFile = isOfAProfileFile;
        this.places = places;
    }

    /** The profiles are null while they are not known, and then no document that asks for one applies. */
    boolean applies(@Nullable Profiles profiles) {
        if (values.get("spring.config.activate.on-cloud-platform")
                .filter(platform -> !platform.equalsIgnoreCase("none"))
                .isPresent()) {
            return false;
        }
        try {
            return conditions().isEmpty()
                    || (profiles != null && conditions().stream().anyMatch(profiles::accept));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(label + ": " + e.getMessage(), e);
        }
    }

    private List<String> conditions() {
        return values.getList(values.get(ON_PROFILE).isPresent() ? ON_PROFILE : ON_PROFILE_OF_OLD);
    }

    /** Spring Boot refuses to let the choice of profiles depend on a profile. */
    void refuseProfileKeys() {
        for (String key : List.of(Profiles.ACTIVE, Profiles.DEFAULT, ActiveProfiles.INCLUDE)) {
            if (values.get(key).isPresent()
                    && (isOfAProfileFile || values.get(ON_PROFILE).isPresent())) {
                throw new IllegalArgumentException(
                        label + ": " + key + " stands in a part for a profile, which Spring Boot refuses");
            }
        }
    }

    /** Adds this document and its imports, the strongest first. An import wins over the document that names it. */
    void addTo(List<Document> all) {
        Stream.of(late, early).filter(Objects::nonNull).flatMap(List::stream).forEach(each -> each.addTo(all));
        all.add(this);
    }

    /** Takes out the profile files of its own imports. They rise by one level, to win over all that stands beside this document. */
    List<Document> takeProfileFiles() {
        List<Document> taken = new ArrayList<>();
        if (late != null) {
            late.stream()
                    .filter(each -> each.isOfAProfileFile && !each.hasRisen)
                    .forEach(taken::add);
            late.removeAll(taken);
        }
        taken.forEach(each -> each.hasRisen = true);
        return taken;
    }
}
