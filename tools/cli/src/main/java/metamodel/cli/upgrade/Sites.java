package metamodel.cli.upgrade;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import metamodel.cli.embed.SourcePaths;

/** Prints places as a compiler would, with the path from the working directory. */
final class Sites {
    private static final Pattern NO_CODE = Pattern.compile("\\s*+(import |/?\\*|//)");
    private static final Pattern WORD = Pattern.compile("(@(?:\\w++\\.)*+|)([\\p{L}\\d_$]++)");

    private final SourcePaths sources;
    private final Map<Path, List<String>> texts = new HashMap<>();

    Sites(SourcePaths sources) {
        this.sources = sources;
    }

    /** Returns a line for each file, as in {@code src/main/java/shop/Book.java:12, 40}. */
    List<String> linesFor(Collection<Site> sites) {
        Map<String, SortedSet<Integer>> byFile = new TreeMap<>();
        for (Site site : sites) {
            Optional<Path> file = sources.find(site.path());
            SortedSet<Integer> lines =
                    byFile.computeIfAbsent(file.map(Sites::shortened).orElse(site.path()), first -> new TreeSet<>());
            List<Integer> found = file.isEmpty() || site.word().isEmpty() ? List.of() : linesIn(file.get(), site);
            lines.addAll(found.isEmpty() ? List.of(site.line()) : found);
            lines.remove(0);
        }
        return byFile.entrySet().stream()
                .map(each -> each.getKey()
                        + (each.getValue().isEmpty() ? "" : ":")
                        + each.getValue().stream().map(String::valueOf).collect(Collectors.joining(", ")))
                .toList();
    }

    private static String shortened(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return (file.startsWith(here) ? here.relativize(file) : file).toString();
    }

    /** A declaration stands just above the first line of its code. One without code may be any that has the word. */
    private List<Integer> linesIn(Path file, Site site) {
        List<String> text = texts.computeIfAbsent(file, Sites::read);
        String[] names = site.word().split("#", 2);
        List<Integer> lines = new ArrayList<>();
        String opener = "";
        for (int i = 0; i < text.size(); i++) {
            Matcher word = WORD.matcher(NO_CODE.matcher(text.get(i)).lookingAt() ? "" : text.get(i));
            while (word.find()) {
                opener = word.group(1).isEmpty() && !word.group(2).equals("class") ? opener : word.group(2);
                if (word.group(2).equals(names[names.length - 1]) && (names.length == 1 || opener.equals(names[0]))) {
                    lines.add(i + 1);
                    opener = "";
                }
            }
        }
        List<Integer> above = lines.stream().filter(line -> line <= site.line()).toList();
        return site.line() == 0 || lines.isEmpty()
                ? lines
                : List.of(above.isEmpty() ? lines.get(0) : above.get(above.size() - 1));
    }

    private static List<String> read(Path file) {
        try {
            return Files.readAllLines(file, StandardCharsets.ISO_8859_1);
        } catch (IOException theClassFileStillHasALine) {
            return List.of();
        }
    }
}
