package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.Extension;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectFeature;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.ProgrammingModel;

/** Writes a model as JSON. A facet names its origin by its position in the list of extensions. */
final class ModelJson {
    private final Json json;
    private final Map<Extension, Integer> positions = new IdentityHashMap<>();

    private ModelJson(Json json) {
        this.json = json;
    }

    static void write(Selection selection, boolean pretty, Writer out) throws IOException {
        try (Json json = new Json(out, pretty)) {
            ModelJson writer = new ModelJson(json);
            json.verdict(selection.revision().getValidationResult(), selection.deficiencies());
            json.object("programmingModel", selection.revision().getProgrammingModel(), writer::programmingModel);
            json.object("release", selection.revision().getRelease(), json::release);
            json.objects("types", selection.types(), writer::type);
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
        json.optional("by", Optional.ofNullable(positions.get(installed.installedBy())));
        if (installed.overridden() != null) {
            json.object("overrode", installed.overridden(), this::facet);
        }
    }
}
