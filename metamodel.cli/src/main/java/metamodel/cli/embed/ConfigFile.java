package metamodel.cli.embed;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import metamodel.api.spec.Settings;
import org.jspecify.annotations.Nullable;

/** Reads an {@code application.properties} or {@code application.yml}, without the parts that are for a profile. */
public final class ConfigFile {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:{}]+)(?::([^{}]*))?}");
    private static final Pattern NEXT_DOCUMENT = Pattern.compile("(?m)^[#!]---\\s*$");

    private ConfigFile() {}

    public static Settings read(Path file) {
        String text = TextFiles.read(file);
        Map<String, Object> values = new LinkedHashMap<>();
        for (Map<String, Object> document :
                file.toString().matches("(?is).*\\.ya?ml") ? Yaml.documents(file, text) : properties(file, text)) {
            Settings settings = Settings.of(document);
            if (settings.get("spring.config.activate.on-profile").isEmpty()
                    && settings.get("spring.profiles").isEmpty()) {
                values.putAll(settings.asMap());
            }
        }
        Settings written = Settings.of(values);
        values.replaceAll((key, value) -> resolve(value.toString(), written));
        return Settings.of(values);
    }

    /** Fills in a placeholder from the file itself or its default. The environment is not asked: a verdict must not vary with it. */
    private static String resolve(String value, Settings settings) {
        return PLACEHOLDER
                .matcher(value)
                .replaceAll(found -> Matcher.quoteReplacement(settings.get(found.group(1))
                        .orElse(Objects.requireNonNullElse(found.group(2), found.group()))));
    }

    private static List<Map<String, Object>> properties(Path file, String text) {
        List<Map<String, Object>> documents = new ArrayList<>();
        for (String part : NEXT_DOCUMENT.split(text, -1)) {
            Map<String, Object> document = new LinkedHashMap<>();
            Properties parser = new Properties() {
                private static final long serialVersionUID = 1;

                @Override
                public synchronized @Nullable Object put(Object key, Object value) {
                    return document.put(key.toString(), value); // in the order of the file
                }
            };
            try {
                parser.load(new StringReader(part));
            } catch (IOException | IllegalArgumentException e) {
                throw new Refusal(file + ": " + e.getMessage());
            }
            documents.add(document);
        }
        return documents;
    }
}
