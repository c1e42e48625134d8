package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Extension;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Where;
import metamodel.api.spi.ProgrammingModel;
import org.jspecify.annotations.Nullable;

/** Writes a model as JSON. A facet names its origin by its position in the list of extensions. */
final class ModelJson {
    private final Json json;
    private final Form form;
    private final Map<Extension, Integer> positions = new HashMap<>();
    private final Map<DescribedFacet, Integer> sharedFacets = new LinkedHashMap<>();

    private enum Form {
        /** The JSON export. */
        EXPORT,
        /** The same on one line, with what is hidden and the recent revisions. */
        SERVED,
        /**
         * What the page alone reads. A large model has each facet a dozen times, so an element has only the positions of
         * its facets in one list.
         */
        EMBEDDED
    }

    private record DescribedFacet(
            String text,
            String words,
            @Nullable Integer by,
            @Nullable DescribedFacet overrode) {}

    private ModelJson(Json json, Form form) {
        this.json = json;
        this.form = form;
    }

    static void write(Selection selection, Writer out) throws IOException {
        try (Json json = new Json(out, true)) {
            new ModelJson(json, Form.EXPORT).model(selection);
        }
    }

    static void writeServed(Selection selection, List<LivePage.Change> history, Writer out) throws IOException {
        try (Json json = new Json(out, false)) {
            ModelJson writer = new ModelJson(json, Form.SERVED);
            writer.model(selection);
            if (!history.isEmpty()) {
                json.objects("history", history, writer::change);
            }
        }
    }

    static void writeEmbedded(Selection selection, Writer out) throws IOException {
        try (Json json = new Json(out, false)) {
            ModelJson writer = new ModelJson(json, Form.EMBEDDED);
            writer.model(selection);
            json.objects("sharedFacets", List.copyOf(writer.sharedFacets.keySet()), writer::facet);
            if (!selection.packages().isEmpty()) {
                json.object("filter", selection, writer::filter);
            }
        }
    }

    private void model(Selection selection) throws IOException {
        json.verdict(selection.revision().getValidationResult(), selection.deficiencies());
        json.object("programmingModel", selection.revision().getProgrammingModel(), this::programmingModel);
        json.object("release", selection.revision().getRelease(), json::release);
        json.objects("types", selection.types(), this::type);
        json.objects("menuBars", selection.revision().getMenuBars(), this::part);
    }

    private void filter(Selection selection) throws IOException {
        json.strings("packages", selection.packages());
        json.field("errorsOutside", selection.leftOut(Deficiency.Severity.ERROR));
        json.field("warningsOutside", selection.leftOut(Deficiency.Severity.WARNING));
    }

    private void change(LivePage.Change change) throws IOException {
        json.field("revision", change.diff().to());
        json.field("verdict", Text.of(change.verdict()));
        json.strings("causes", change.causes());
        json.field("count", change.count());
        json.strings("changes", Views.changes(change.diff()).lines().toList());
    }

    private void part(LayoutNode node) throws IOException {
        json.field("kind", Text.of(node.kind()));
        json.optional("id", Optional.of(node.id()).filter(id -> !id.isEmpty()));
        json.optional("title", Optional.of(node.title()).filter(title -> !title.isEmpty()));
        for (String name : List.of("span", LayoutNode.SERVICE)) {
            json.optional(name, Optional.ofNullable(node.attributes().get(name)));
        }
        hidden(placeNamed(node.attributes().getOrDefault("hidden", "")));
        if (!node.children().isEmpty()) {
            json.objects("children", node.children(), this::part);
        }
    }

    /** A layout file may write ANYWHERE for EVERYWHERE. */
    private static Optional<Where> placeNamed(String name) {
        String constant = name.equals("ANYWHERE") ? "EVERYWHERE" : name;
        return Stream.of(Where.values())
                .filter(where -> where.name().equals(constant))
                .findFirst();
    }

    /** The page draws an object's own form, so what is hidden only in tables does not count. */
    private void hidden(Optional<Where> where) throws IOException {
        if (form != Form.EXPORT
                && where.filter(each -> each.includes(Where.OBJECT_FORMS)).isPresent()) {
            json.field("hidden", true);
        }
    }

    private void programmingModel(ProgrammingModel model) throws IOException {
        List<Map.Entry<String, Extension>> all = new ArrayList<>();
        model.getFactories().forEach(each -> all.add(Map.entry("factory", each)));
        model.getPostProcessors().forEach(each -> all.add(Map.entry("post-processor", each)));
        model.getValidators().forEach(each -> all.add(Map.entry("rule", each)));
        IntStream.range(0, all.size())
                .forEach(i -> positions.putIfAbsent(all.get(i).getValue(), i));
        json.field("name", model.getName());
        json.objects("extensions", all, entry -> {
            Extension extension = entry.getValue();
            json.field("kind", entry.getKey());
            json.field("name", extension.name());
            json.field("bundle", extension.bundle());
            json.field("version", extension.bundleVersion());
            if (extension.phase().isEmpty()) {
                json.field("rule", extension.ruleId());
                json.field("description", extension.description());
            } else {
                json.field("phase", extension.phase());
            }
        });
    }

    private void type(ObjectSpecification spec) throws IOException {
        json.field("element", spec.getFullIdentifier());
        json.field("sort", Text.of(spec.getBeanSort()));
        json.field("abstract", spec.isAbstract());
        json.field("objectType", spec.getObjectType());
        json.field("name", spec.getSingularName());
        json.optional("description", spec.getDescription());
        json.strings(
                "supertypes",
                spec.getSupertypes().stream()
                        .map(ObjectSpecification::getFullIdentifier)
                        .toList());
        json.optional(
                "mixinFor",
                spec.lookupFacet(MixinFacet.class).map(mixin -> mixin.target().getName()));
        facets(spec.getInstalledFacets());
        if (spec.containsFacet(LayoutFacet.class)) {
            json.object("layout", spec.getLayout(""), this::part);
        }
        json.objects("members", spec.streamMembers().toList(), this::member);
    }

    private void member(ObjectMember member) throws IOException {
        json.field("id", member.getId());
        json.field("kind", Text.of(member.getFeatureType()));
        json.optional("mixin", member.getMixin().map(ObjectSpecification::getFullIdentifier));
        hidden(member.lookupFacet(HiddenFacet.class).map(HiddenFacet::where));
        feature(member);
        if (member instanceof ObjectAction action) {
            json.objects("parameters", action.getParameters(), this::feature);
        }
    }

    private void feature(ObjectFeature feature) throws IOException {
        json.field("name", feature.getName());
        json.optional("description", feature.getDescription());
        json.field("type", feature.getSpecification().getFullIdentifier());
        json.field("plural", feature.isPlural());
        facets(feature.getInstalledFacets());
    }

    private void facets(List<InstalledFacet> installed) throws IOException {
        List<DescribedFacet> facets = installed.stream().map(this::describe).toList();
        if (form != Form.EMBEDDED) {
            json.objects("facets", facets, this::facet);
            return;
        }
        StringJoiner shared = new StringJoiner(" ");
        for (DescribedFacet facet : facets) {
            sharedFacets.putIfAbsent(facet, sharedFacets.size());
            shared.add(String.valueOf(sharedFacets.get(facet)));
        }
        json.field("sharedFacets", shared.toString());
    }

    private DescribedFacet describe(InstalledFacet installed) {
        InstalledFacet overridden = installed.overridden();
        return new DescribedFacet(
                installed.describe(),
                FacetDescriptions.of(installed),
                positions.get(installed.installedBy()),
                overridden == null ? null : describe(overridden));
    }

    private void facet(DescribedFacet facet) throws IOException {
        json.field("text", facet.text());
        json.field("words", facet.words());
        json.optional("by", Optional.ofNullable(facet.by()));
        if (facet.overrode() != null) {
            json.object("overrode", facet.overrode(), this::facet);
        }
    }
}
