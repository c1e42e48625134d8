package metamodel.spring;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationFiles;
import metamodel.api.spi.ConfigurationReader;
import org.osgi.service.component.annotations.Component;

/** Gives an application the settings that Spring Boot would, and those of {@code @PropertySource}. */
@Component
public final class SpringConfiguration implements ConfigurationReader {
    private static final List<ConfigLocation> DEFAULT_LOCATIONS =
            List.of(new ConfigLocation(false, "/", ""), new ConfigLocation(false, "/config/", ""));

    @Override
    public ConfigurationReader.Result read(Settings given, ApplicationFiles application) {
        List<String> notices = new ArrayList<>();
        try {
            boolean own = given.getBoolean(OWN_FILES, true);
            List<List<ConfigLocation>> groups = new ArrayList<>(own ? List.of(DEFAULT_LOCATIONS) : List.of());
            given.getList(FILES).forEach(uri -> groups.add(0, List.of(locationOf(uri, application))));
            Set<String> included = new LinkedHashSet<>();
            Profiles profiles;
            List<Document> documents;
            boolean grown;
            do {
                ConfigData data = new ConfigData(withoutBlanks(given), groups, application, notices);
                profiles = data.load(included);
                if (!data.refusals().isEmpty()) {
                    return new ConfigurationReader.Result(given, List.of(), data.refusals(), List.of());
                }
                documents = data.applying();
                grown = included.addAll(documents.stream()
                        .flatMap(each -> each.nestedIncludes(application).stream())
                        .toList());
            } while (grown);
            if (own) {
                documents.addAll(PropertySources.of(application, profiles, new Values(documents), notices));
            }
            List<String> files = new ArrayList<>(documents.stream()
                    .map(document -> document.label)
                    .filter(label -> !label.isEmpty())
                    .distinct()
                    .toList());
            Collections.reverse(files);
            Values values = new Values(documents);
            return new ConfigurationReader.Result(
                    withProfiles(values.toSettings(), profiles).withPlaces(values.places()),
                    files,
                    List.of(),
                    notices.stream().distinct().toList());
        } catch (IllegalArgumentException e) {
            return new ConfigurationReader.Result(given, List.of(), List.of(String.valueOf(e.getMessage())), List.of());
        }
    }

    private static ConfigLocation locationOf(String uri, ApplicationFiles application) {
        if (!uri.startsWith("file:/")) {
            throw new IllegalArgumentException("the setting " + FILES + " must list file: URIs, not '" + uri + "'");
        }
        Path file = Path.of(URI.create(uri));
        application.dependOn(file);
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException(file + ": no such file");
        }
        return new ConfigLocation(true, file.toString(), file.toString());
    }

    /** A blank value of the runtime's own configuration counts as absent, whereas one in a file clears the key. */
    private static Settings withoutBlanks(Settings given) {
        Map<String, String> values = new HashMap<>(given.asMap());
        values.values().removeIf(String::isEmpty);
        return Settings.of(values);
    }

    private static Settings withProfiles(Settings settings, Profiles profiles) {
        Profiles stated = Profiles.of(settings);
        if (stated.active().equals(profiles.active()) && stated.fallback().equals(profiles.fallback())) {
            return settings;
        }
        Map<String, Object> values = new LinkedHashMap<>(settings.asMap());
        values.remove(Profiles.ACTIVE);
        values.remove(Profiles.DEFAULT);
        values.put(Profiles.ACTIVE, profiles.active());
        values.put(Profiles.DEFAULT, profiles.fallback());
        return Settings.of(values);
    }
}
