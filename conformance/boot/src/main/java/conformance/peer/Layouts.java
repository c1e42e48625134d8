package conformance.peer;

import java.io.PrintStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Prints where Causeway puts each member and each menu entry: a line with the class, the titles above it, and its id.
 */
final class Layouts {
    private static final Set<String> ENTRIES = Set.of("property", "collection", "action", "serviceAction");

    private Layouts() {}

    static void print(Run run, Live loader, PrintStream out) {
        Live xml = bean(run, "applib.services.jaxb.JaxbService");
        Live grids = bean(run, "applib.services.grid.GridService");
        for (Live spec : loader.list("snapshotSpecifications")) {
            Class<?> type = run.classes.get(spec.text("getFullIdentifier"));
            if (type != null && !spec.is("isAbstract") && spec.is("isEntityOrViewModel")) {
                Live grid = grids.ask("load", type).orElseGet(() -> grids.get("defaultGridFor", type));
                List<List<String>> entries = entriesOf(
                        type.getName(),
                        xml.get("toXml", grids.get("normalize", grid.value()).value())
                                .toString());
                spec.list("streamRuntimeActions", "INCLUDED").forEach(action -> addIfAssociated(action, entries));
                entries.forEach(entry -> out.println(String.join("\t", entry)));
            }
        }
        entriesOf(
                        "menus",
                        xml.get(
                                        "toXml",
                                        bean(run, "applib.services.menu.MenuBarsService")
                                                .get("menuBars")
                                                .value())
                                .toString())
                .forEach(entry -> out.println(String.join("\t", entry)));
        out.flush();
        Runtime.getRuntime().halt(0);
    }

    private static Live bean(Run run, String type) {
        return new Live(run.context.getBean(Framework.CURRENT.type(type)));
    }

    /**
     * Adds an action that is associated with a property or collection. The grid leaves such an action out, and the
     * viewer places it by its layout group.
     */
    private static void addIfAssociated(Live action, List<List<String>> entries) {
        String id = action.text("getId");
        String group = action.ask(
                        "getFacet",
                        Framework.CURRENT.type("core.metamodel.facets.members.layout.group.LayoutGroupFacet"))
                .map(facet -> facet.text("getGroupId"))
                .orElse("");
        boolean onPanel = action.ask(
                        "getFacet",
                        Framework.CURRENT.type("core.metamodel.facets.actions.position.ActionPositionFacet"))
                .filter(facet -> facet.text("position").startsWith("PANEL"))
                .isPresent();
        if (entries.stream().noneMatch(entry -> entry.subList(2, 4).equals(List.of("action", id)))) {
            entries.stream()
                    .filter(entry -> entry.get(3).equals(group) && !entry.get(2).equals("action"))
                    .findFirst()
                    .ifPresent(member -> entries.add(List.of(
                            member.get(0),
                            onPanel && member.get(2).equals("property")
                                    ? member.get(1)
                                    : (member.get(1) + "/" + group).replaceFirst("^/", ""),
                            "action",
                            id)));
        }
    }

    private static List<List<String>> entriesOf(String owner, String xml) {
        List<List<String>> entries = new ArrayList<>();
        try {
            XMLStreamReader reader = XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(xml));
            List<String> path = new ArrayList<>();
            List<String> open = new ArrayList<>();
            while (reader.hasNext()) {
                reader.next();
                if (reader.isEndElement()) {
                    path.remove(path.size() - 1);
                    open.remove(open.size() - 1);
                } else if (reader.isStartElement()
                        && reader.getLocalName().equals("named")
                        && open.get(open.size() - 1).equals("menu")) {
                    path.set(path.size() - 1, reader.getElementText());
                } else if (reader.isStartElement()) {
                    String name = reader.getLocalName();
                    String id = ENTRIES.contains(name) ? reader.getAttributeValue(null, "id") : "";
                    if (!id.isEmpty()) {
                        entries.add(List.of(
                                name.equals("serviceAction") ? reader.getAttributeValue(null, "objectType") : owner,
                                path.stream().filter(step -> !step.isEmpty()).collect(Collectors.joining("/")),
                                name,
                                id));
                    }
                    open.add(name);
                    path.add(
                            name.matches("primary|secondary|tertiary")
                                    ? name
                                    : name.matches("tab|fieldSet")
                                            ? Objects.requireNonNullElse(reader.getAttributeValue(null, "name"), "")
                                            : id);
                }
            }
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
        return entries;
    }
}
