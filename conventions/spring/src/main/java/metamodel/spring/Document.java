package metamodel.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationFiles;
import org.jspecify.annotations.Nullable;

/** One document of a configuration file, with those that it imports. */
final class Document {
    private static final String ON_PROFILE = "spring.config.activate.on-profile";

    /** The name of {@link #ON_PROFILE} before Spring Boot 2.4. Early releases of Isis use such a version. */
    private static final String LEGACY_ON_PROFILE = "spring.profiles";

    final Settings values;
    final String label;
    final ConfigLocation folder;
    private final boolean fromProfileFile;
    private boolean movedUp;

    /**
     * The imports read before ({@code early}) and after ({@code late}) the profiles were known, each with the highest
     * precedence first. Each list is null until it has been read.
     */
    @Nullable
    List<Document> early;

    @Nullable
    List<Document> late;

    /** The locations to read, if this is one of the empty root documents from which loading starts. */
    final List<ConfigLocation> places;

    Document(
            Settings values,
            String label,
            ConfigLocation folder,
            boolean fromProfileFile,
            List<ConfigLocation> places) {
        this.values = values;
        this.label = label;
        this.folder = folder;
        this.fromProfileFile = fromProfileFile;
        this.places = places;
    }

    /**
     * {@code profiles} is null until the profiles are known. Until then, a document that depends on a profile does not
     * apply.
     */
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
        return values.getList(values.get(ON_PROFILE).isPresent() ? ON_PROFILE : LEGACY_ON_PROFILE);
    }

    /**
     * Returns what the application's version of Spring Boot refuses in how this document chooses or asks for a profile.
     *
     * @param choosing whether the profiles are still to be chosen. A document that is only read afterwards may name
     *     profiles in vain, unless it is from a profile's own file
     */
    List<String> refusedProfileKeys(ApplicationFiles application, boolean choosing) {
        List<String> refusals = new ArrayList<>();
        if (!label.isEmpty()
                && values.get(LEGACY_ON_PROFILE).isPresent()
                && SpringBoot.of(application).refusesProfilesKey()) {
            refusals.add(placeOf(LEGACY_ON_PROFILE) + ": Spring Boot 3 and later refuse " + LEGACY_ON_PROFILE
                    + "; write " + ON_PROFILE);
        }
        for (String key : !fromProfileFile && (!choosing || applies(null)) ? List.<String>of() : profileKeys()) {
            boolean refused = fromProfileFile
                    ? !key.startsWith(ActiveProfiles.GROUP)
                    : key.equals(ActiveProfiles.INCLUDE)
                            || !SpringBoot.of(application).takesProfilesFromInactiveParts();
            if (refused && SpringBoot.of(application).refusesNestedProfiles()) {
                refusals.add(placeOf(key) + ": " + key + " stands in a part for a " + subject()
                        + ", which Spring Boot refuses");
            }
        }
        return refusals;
    }

    private String subject() {
        return fromProfileFile || !conditions().isEmpty() ? "profile" : "platform";
    }

    private String placeOf(String key) {
        SourceLocation place = values.getPlaces().get(key);
        return place == null || place.line() == 0 ? label : label + ":" + place.line();
    }

    /** Tells whether this document has a say in which profiles are active. */
    boolean choosesProfiles(ApplicationFiles application) {
        return applies(null)
                || (!profileKeys().isEmpty() && SpringBoot.of(application).takesProfilesFromInactiveParts());
    }

    private List<String> profileKeys() {
        return Stream.concat(
                        Stream.of(Profiles.ACTIVE, Profiles.DEFAULT, ActiveProfiles.INCLUDE)
                                .filter(key -> values.get(key).isPresent()),
                        values.asMap().keySet().stream().filter(key -> key.startsWith(ActiveProfiles.GROUP)))
                .toList();
    }

    /** Returns the profiles that a part for a profile brings along. Only Spring Boot before 2.4 reads them. */
    List<String> nestedIncludes(ApplicationFiles application) {
        List<String> included =
                fromProfileFile || !conditions().isEmpty() ? values.getList(ActiveProfiles.INCLUDE) : List.of();
        return included.isEmpty() || SpringBoot.of(application).refusesNestedProfiles() ? List.of() : included;
    }

    /**
     * Adds this document and its imports, with the highest precedence first. An import wins over the document that
     * names it.
     */
    void addTo(List<Document> all) {
        Stream.of(late, early).filter(Objects::nonNull).flatMap(List::stream).forEach(each -> each.addTo(all));
        all.add(this);
    }

    /**
     * Removes and returns the profile-specific files among this document's imports. The caller moves them up one level,
     * so that they override this document's siblings too. A file is moved only once.
     */
    List<Document> takeProfileFiles() {
        List<Document> taken = new ArrayList<>();
        if (late != null) {
            late.stream().filter(each -> each.fromProfileFile && !each.movedUp).forEach(taken::add);
            late.removeAll(taken);
        }
        taken.forEach(each -> each.movedUp = true);
        return taken;
    }
}
