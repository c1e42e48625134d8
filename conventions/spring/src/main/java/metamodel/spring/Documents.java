package metamodel.spring;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationFiles;
import org.jspecify.annotations.Nullable;

/** Parses a file into its documents. */
final class Documents {
    private static final Pattern NEXT_DOCUMENT = Pattern.compile("(?m)^([#!])---[ \\t]*$");
    private static final Pattern COMMENT = Pattern.compile("\\s*[#!](?!---\\s)");
    private static final Pattern INDEXED = Pattern.compile("(?s).*\\[(\\d{1,9})]");

    /** One document, as it was parsed. */
    record Part(Map<String, Object> values, KeyLines lines) {}

    private Documents() {}

    /**
     * Parses the file as YAML if {@code name} ends in {@code .yml} or {@code .yaml}, and otherwise as properties.
     * Throws {@link IllegalArgumentException} if it is malformed.
     *
     * @param path where the file is, on the class path or on the disk
     */
    static List<Settings> parse(ApplicationFiles.TextFile file, String name, String path) {
        List<Part> documents =
                name.matches("(?is).*\\.ya?ml") ? Yaml.documents(file.label(), file.text()) : properties(file);
        Limit.DOCUMENTS.check(file.label(), documents.size());
        return documents.stream().map(part -> settingsOf(part, path)).toList();
    }

    /**
     * Orders the items of a list ({@code key[0]}) by their indexes, and not by their position in the file. A value for
     * the whole list overrides them, and of two spellings of a key the one in lower case wins.
     */
    private static Settings settingsOf(Part document, String path) {
        Map<String, Object> ordered = new LinkedHashMap<>();
        document.values.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.comparingInt(Documents::indexOf)
                        .thenComparing(key -> key.chars().noneMatch(Character::isUpperCase))))
                .forEach(entry -> ordered.put(entry.getKey(), entry.getValue()));
        Settings settings = Settings.of(ordered);
        Map<String, SourceLocation> places = new HashMap<>();
        settings.asMap().keySet().forEach(key -> places.put(key, new SourceLocation(path, document.lines.lineOf(key))));
        return settings.withPlaces(places);
    }

    private static int indexOf(String key) {
        Matcher indexed = INDEXED.matcher(key);
        return indexed.matches() ? Integer.parseInt(indexed.group(1)) : Integer.MAX_VALUE;
    }

    /** A {@code #---} starts no document if it comes right after a comment, or if a comment comes before the next key. */
    private static List<String> partsOf(String text) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (Matcher separator = NEXT_DOCUMENT.matcher(text); separator.find(); ) {
            String before = text.substring(text.lastIndexOf('\n', separator.start() - 2) + 1, separator.start());
            boolean afterComment = before.stripLeading().startsWith(separator.group(1))
                    && !NEXT_DOCUMENT.matcher(before).lookingAt();
            if (!afterComment
                    && !COMMENT.matcher(text)
                            .region(separator.end(), text.length())
                            .lookingAt()) {
                parts.add(text.substring(start, separator.start()));
                start = separator.end();
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    private static List<Part> properties(ApplicationFiles.TextFile file) {
        List<Part> documents = new ArrayList<>();
        int firstLine = 1;
        for (String part : partsOf(file.text())) {
            Limit.DOCUMENTS.check(file.label(), documents.size());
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
                throw new IllegalArgumentException(file.label() + ": " + e.getMessage(), e);
            }
            String[] lines = part.split("\r\n|[\r\n]", -1);
            documents.add(new Part(document, KeyLines.ofProperties(lines, firstLine)));
            firstLine += lines.length - 1;
        }
        return documents;
    }
}
