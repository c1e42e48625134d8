package metamodel.spring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.DocumentStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** The line on which each key of one document is written. */
final class KeyLines {
    private static final Pattern PROPERTY = Pattern.compile("\\s*+([^#!=:\\s][^=:\\s]*+)");

    private final Map<String, Integer> lines = new HashMap<>();

    /** A YAML map or list that has not ended yet. */
    private static final class Open {
        final String path;
        final boolean map;
        int nodes;
        String key = "";

        Open(String path, boolean map) {
            this.path = path;
            this.map = map;
        }

        /** Returns the dotted key of the next node. In a map, keys and values take turns. */
        String pathOf(Event node) {
            int index = nodes++;
            if (map && index % 2 == 0) {
                key = node instanceof ScalarEvent scalar ? scalar.getValue() : "";
            }
            return map ? (path.isEmpty() ? key : path + "." + key) : path + "[" + index + "]";
        }
    }

    private KeyLines() {}

    static KeyLines ofProperties(String[] text, int firstLine) {
        KeyLines found = new KeyLines();
        boolean continued = false;
        for (int i = 0; i < text.length; i++) {
            Matcher key = PROPERTY.matcher(text[i]);
            boolean begins = !continued && key.lookingAt();
            if (begins) {
                found.lines.put(key.group(1), firstLine + i);
            }
            continued = (begins || continued) && endsInAnEscape(text[i]);
        }
        return found;
    }

    private static boolean endsInAnEscape(String line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\\') {
            end--;
        }
        return (line.length() - end) % 2 == 1;
    }

    /** Returns those of each document. */
    static List<KeyLines> ofYaml(List<Event> events) {
        List<KeyLines> documents = new ArrayList<>();
        Deque<Open> open = new ArrayDeque<>();
        for (Event event : events) {
            if (event instanceof DocumentStartEvent) {
                documents.add(new KeyLines());
            } else if (event instanceof CollectionEndEvent) {
                open.pop();
            } else if (event instanceof NodeEvent) {
                String path = open.isEmpty() ? "" : open.getFirst().pathOf(event);
                Map<String, Integer> lines = documents.get(documents.size() - 1).lines;
                event.getStartMark().ifPresent(mark -> lines.putIfAbsent(path, mark.getLine() + 1));
                if (event instanceof CollectionStartEvent) {
                    open.push(new Open(path, event instanceof MappingStartEvent));
                }
            }
        }
        return documents;
    }

    /** A key that an alias has brought in gets the line of the nearest key above it. Returns 0 if there is none. */
    int lineOf(String key) {
        String known = lines.containsKey(key) || !lines.containsKey(key + "[0]") ? key : key + "[0]";
        for (int up = 0; up < Limit.YAML_DEPTH.most() && !known.isEmpty() && !lines.containsKey(known); up++) {
            known = known.substring(0, Math.max(0, Math.max(known.lastIndexOf('.'), known.lastIndexOf('['))));
        }
        return lines.getOrDefault(known, 0);
    }
}
