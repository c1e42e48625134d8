package conformance;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** Writes a seeded set of configuration files, with profiles, imports and placeholders. */
final class ConfigFiles {
    static final List<String> KEYS =
            List.of("causeway.k0", "causeway.k1", "causeway.k2", "causeway.k3", "causeway.some-list");

    private static final List<String> PROFILES = List.of("a", "b", "c", "default");
    private static final List<String> CONDITIONS =
            List.of("a", "b", "!a", "a & b", "a | c", "!(a | b)", "c & (a | !b)", "b,c", "default");
    /** A comment beside a separator can keep it from starting a document. */
    private static final List<String> SEPARATORS =
            List.of("#---\n", "#---\n", "!---\n", "# a\n#---\n", "#---\n# b\n", "! a\n#---\n", "# a\n\n#---\n");

    private static final List<String> IMPORTED = List.of("x.properties", "sub/y.yml", "sub/application.properties");
    private static final List<String> IMPORTS = List.of(
            "classpath:x.properties",
            "classpath:/sub/y.yml",
            "optional:classpath:sub/",
            "optional:y.yml",
            "optional:classpath:none.yml",
            "classpath:sub/y.yml,classpath:x.properties",
            "optional:classpath:x.properties;optional:classpath:sub/y.yml");

    private final Random random;
    private int values;

    ConfigFiles(int seed) {
        random = new Random(new Random(seed).nextLong());
    }

    Path write() {
        Path folder = Io.scratch();
        IMPORTED.forEach(name -> write(folder, name, false));
        for (int i = random.nextInt(4); i >= 0; i--) {
            write(folder, usualName(), false);
        }
        for (int i = random.nextInt(6); i > 0; i--) {
            write(
                    folder,
                    (random.nextInt(3) == 0 ? pick(IMPORTED) : usualName()).replace(".", "-" + pick(PROFILES) + "."),
                    true);
        }
        return folder;
    }

    private String usualName() {
        return pick(List.of("", "config/")) + "application" + pick(List.of(".properties", ".yml", ".yaml"));
    }

    private void write(Path folder, String name, boolean ofAProfile) {
        boolean yaml = !name.endsWith(".properties");
        List<String> documents = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            documents.add(document(ofAProfile).entrySet().stream()
                    .map(entry -> yaml
                            ? "'" + entry.getKey() + "': '" + entry.getValue() + "'\n"
                            : entry.getKey() + "=" + entry.getValue() + "\n")
                    .collect(Collectors.joining()));
        }
        Io.write(folder.resolve(name), String.join(yaml ? "---\n" : pick(SEPARATORS), documents));
    }

    private Map<String, String> document(boolean ofAProfile) {
        Map<String, String> document = new LinkedHashMap<>();
        boolean conditional = oneIn(3);
        if (conditional) {
            document.put("spring.config.activate.on-profile", pick(CONDITIONS));
        } else if (oneIn(15)) {
            document.put("spring.config.activate.on-cloud-platform", "kubernetes");
        }
        if ((document.isEmpty() && !ofAProfile) || oneIn(30)) {
            addProfiles(document);
        }
        if (oneIn(4)) {
            document.put("spring.config.import", oneIn(60) ? "classpath:none.yml" : pick(IMPORTS));
        }
        int key = random.nextInt(4);
        document.put(KEYS.get(key), value(key));
        if (oneIn(3)) {
            document.put(
                    pick(List.of("causeway.some-list", "causeway.someList")), oneIn(3) ? "" : fresh() + "," + fresh());
        } else if (oneIn(4)) {
            document.put("causeway.some-list[1]", fresh());
            document.put("causeway.some-list[0]", fresh());
        }
        return document;
    }

    private void addProfiles(Map<String, String> document) {
        for (String key : List.of("active", "active", "include", "default", "group.a", "group.b")) {
            if (oneIn(7)) {
                document.put(
                        "spring.profiles." + key, oneIn(2) ? pick(PROFILES) : pick(PROFILES) + "," + pick(PROFILES));
            }
        }
    }

    /** Returns a value, often with a placeholder. That names the next key, or rarely its own key to make a cycle. */
    private String value(int key) {
        String other = "causeway.k" + (oneIn(30) ? key : key + 1);
        return switch (random.nextInt(8)) {
            case 0 -> "${" + other + ":" + fresh() + "}";
            case 1 -> fresh() + "${absent:${" + other + ":}}";
            case 2 -> "${causeway.${absent:k4}:" + fresh() + "}";
            default -> fresh();
        };
    }

    private String fresh() {
        values++;
        return "v" + values;
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
