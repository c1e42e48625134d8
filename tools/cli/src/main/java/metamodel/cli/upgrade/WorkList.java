package metamodel.cli.upgrade;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import metamodel.export.Views;

/** What an upgrade takes, grouped by the kind of work. */
public final class WorkList {
    /** The kinds of work, in the order in which they are listed. */
    enum Topic {
        OBJECT_TYPES("Object types that change, which breaks stored bookmarks and references"),
        REPLACE("Search and replace"),
        CODE("Code that will not compile"),
        SETTINGS("Settings"),
        FAULTS("What will keep the application from starting"),
        ANNOTATIONS("Annotations that lose their effect"),
        MODEL("What its users will notice"),
        WARNINGS("New warnings"),
        NOT_LOOKED_AT("Not looked at");

        private final String title;

        Topic(String title) {
            this.title = title;
        }
    }

    private final Map<Topic, Map<String, Set<Site>>> items = new EnumMap<>(Topic.class);
    private final Sites sites;
    private final String from;
    private String outcome = "";
    private boolean incomplete;

    WorkList(String from, Sites sites) {
        this.from = from;
        this.sites = sites;
    }

    /** @param text any further lines say more about it */
    void add(Topic topic, String text, Collection<Site> places) {
        items.computeIfAbsent(topic, first -> topic == Topic.CODE ? new TreeMap<>() : new LinkedHashMap<>())
                .computeIfAbsent(text, first -> new LinkedHashSet<>())
                .addAll(places);
    }

    void add(Topic topic, String text) {
        add(topic, text, List.of());
    }

    void conclude(String summary, boolean withoutAModel) {
        outcome = summary;
        incomplete = withoutAModel;
    }

    /** Returns how many things there are to do. */
    public int count() {
        return items.entrySet().stream()
                .filter(topic -> topic.getKey() != Topic.NOT_LOOKED_AT)
                .mapToInt(topic -> topic.getValue().size())
                .sum();
    }

    /** Tells whether no model could be built for the later release. */
    public boolean isIncomplete() {
        return incomplete;
    }

    /** Returns the list as lines of text, in which what comes from the application is escaped. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>(List.of("from " + from));
        items.forEach((topic, some) -> {
            lines.add("");
            lines.add(topic.title + (topic == Topic.NOT_LOOKED_AT ? "" : " (" + some.size() + ")"));
            some.forEach((text, places) -> {
                lines.addAll(List.of(("  " + text.replace("\n", "\n    ")).split("\n", -1)));
                sites.linesFor(places).forEach(line -> lines.add("    " + line));
            });
        });
        lines.add("");
        int count = count();
        lines.add(outcome + "; "
                + (count == 0 ? "no work found" : count == 1 ? "1 thing to do" : count + " things to do"));
        return lines.stream().map(Views::plain).toList();
    }
}
