package metamodel.spring;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/** Works out how large YAML is with its aliases written out, without writing them out. A few lines can make billions. */
final class YamlSize {
    private static final Size ENDLESS = new Size(Integer.MAX_VALUE, 0);

    private final Map<Anchor, Size> anchors = new HashMap<>();
    private final Deque<Open> open = new ArrayDeque<>();
    private Size total = new Size(0, 0);

    private record Size(long nodes, long characters) {}

    /** A map or list that has not ended yet, and the total before it. */
    private record Open(Optional<Anchor> anchor, Size before) {}

    private YamlSize() {}

    /** Returns the events, or throws {@link Limit.Exceeded}. */
    static List<Event> check(String file, Iterable<Event> events) {
        List<Event> all = new ArrayList<>();
        YamlSize size = new YamlSize();
        for (Event event : events) {
            all.add(event);
            size.count(event);
            Limit.YAML_DEPTH.check(file, size.open.size());
            Limit.YAML_NODES.check(file, size.total.nodes);
            Limit.YAML_TEXT.check(file, size.total.characters);
        }
        return all;
    }

    private void count(Event event) {
        if (event instanceof ScalarEvent scalar) {
            Size size = new Size(1, scalar.getValue().length());
            scalar.getAnchor().ifPresent(anchor -> anchors.put(anchor, size));
            add(size);
        } else if (event instanceof AliasEvent alias) {
            add(anchors.getOrDefault(alias.getAlias(), new Size(1, 0)));
        } else if (event instanceof CollectionStartEvent start) {
            // Until it ends, an alias of it would be inside it.
            start.getAnchor().ifPresent(anchor -> anchors.put(anchor, ENDLESS));
            open.push(new Open(start.getAnchor(), total));
            add(new Size(1, 0));
        } else if (event instanceof CollectionEndEvent) {
            Open ended = open.pop();
            Size size = new Size(total.nodes - ended.before.nodes, total.characters - ended.before.characters);
            ended.anchor.ifPresent(anchor -> anchors.replace(anchor, ENDLESS, size));
        }
    }

    private void add(Size size) {
        total = new Size(total.nodes + size.nodes, total.characters + size.characters);
    }
}
