package metamodel.spring;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationFiles;

/** Reads the files that classes name in {@code @PropertySource}. Any other configuration overrides them. */
final class PropertySources {
    private static final String ANNOTATION = "org.springframework.context.annotation.";
    private static final String ONE = ANNOTATION + "PropertySource";
    private static final String SEVERAL = ONE + "s";

    /**
     * Matches the preset files of Isis and Causeway, which are skipped. They configure logging, data stores and when
     * introspection happens, and none of them changes the model.
     */
    private static final Pattern PRESET = Pattern.compile("classpath:/?org/apache/(isis|causeway)/.*/presets/.*");

    private PropertySources() {}

    /** Returns the documents, the one with the highest precedence first. */
    static List<Document> of(ApplicationFiles application, Profiles profiles, Values values, List<String> notices) {
        List<Document> documents = new ArrayList<>();
        for (ClassInfo type : application.getClassesWith(Set.of(ONE, SEVERAL))) {
            if (type.getAnnotation(ANNOTATION + "Profile")
                    .filter(profile -> profile.getStrings("value").stream().noneMatch(profiles::accept))
                    .isPresent()) {
                continue;
            }
            List<AnnotationInfo> sources = new ArrayList<>(type.getAnnotation(SEVERAL)
                    .map(all -> all.getAnnotations("value"))
                    .orElse(List.of()));
            type.getAnnotation(ONE).ifPresent(sources::add);
            for (AnnotationInfo source : sources) {
                for (String location : values.listOf(String.join(",", source.getStrings("value")))) {
                    boolean preset = PRESET.matcher(location).matches();
                    Optional<Document> found = preset ? Optional.empty() : read(location, source, application);
                    found.ifPresent(document -> documents.add(0, document));
                    if (found.isEmpty()
                            && !preset
                            && !source.getBoolean("ignoreResourceNotFound").orElse(false)) {
                        notices.add(type.getName() + " names " + location
                                + " in @PropertySource, which cannot be found, so its settings are left out");
                    }
                }
            }
        }
        return documents;
    }

    /**
     * Spring reads a {@code @PropertySource} as YAML only through a custom {@code factory}. Without one, the file is
     * read as properties whatever its extension.
     */
    private static Optional<Document> read(String location, AnnotationInfo source, ApplicationFiles application) {
        return ConfigLocation.of(location.replaceFirst("^/", ""), new ConfigLocation(false, "/", ""))
                .flatMap(place -> place.read(application).map(file -> {
                    List<Settings> parts = Documents.parse(
                            file, source.getClass("factory").isPresent() ? location : "", place.sourcePath());
                    return new Document(
                            parts.stream().reduce(Settings.EMPTY, Settings::with),
                            file.label(),
                            place.folder(),
                            false,
                            List.of());
                }));
    }
}
