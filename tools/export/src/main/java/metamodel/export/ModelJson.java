package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.Extension;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.ProgrammingModel;

/** Writes a model as JSON. A facet names its origin by its position in the list of extensions. */
final class ModelJson {
    private final Json json;
    private final Map<Extension, Integer> positions = new HashMap<>();

    private ModelJson(Json json) {
        this.json = json;
    }

    static void write(Selection selection, boolean pretty, Writer out) throws IOException {
        write(selection, pretty, List.of(), out);
    }

    static void write(Selection selection, boolean pretty, List<LivePage.Change> history, Writer out)
            throws IOException {
        try (Json json = new Json(out, pretty)) {
            ModelJson writer = new ModelJson(json);
            json.verdict(selection.revision().getValidationResult(), selection.deficiencies());
            json.object("programmingModel", selection.revision().getProgrammingModel(), writer::programmingModel);
            json.object("release", selection.revision().getRelease(), json::release);
            json.objects("types", selection.types(), writer::type);
            json.objects("menuBars", selection.revision().getMenuBars(), writer::part);
            if (!history.isEmpty()) {
                json.objects("history", history, writer::change);
            }
        }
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
        if (!node.children().isEmpty()) {
            json.objects("children", node.children(), this::part);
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
        json.objects("facets", spec.getInstalledFacets(), this::facet);
        if (spec.containsFacet(LayoutFacet.class)) {
            json.object("layout", spec.getLayout(""), this::part);
        }
        json.objects("members", spec.streamMembers().toList(), this::member);
    }

    private void member(ObjectMember member) throws IOException {
        json.field("id", member.getId());
        json.field("kind", Text.of(member.getFeatureType()));
        json.optional("mixin", member.getMixin().map(ObjectSpecification::getFullIdentifier));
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
        json.objects("facets", feature.getInstalledFacets(), this::facet);
    }

    private void facet(InstalledFacet installed) throws IOException {
        json.field("text", installed.describe());
        json.field("words", FacetDescriptions.of(installed));
        json.optional("by", Optional.ofNullable(positions.get(installed.installedBy())));
        if (installed.overridden() != null) {
            json.object("overrode", installed.overridden(), this::facet);
        }
    }
}
