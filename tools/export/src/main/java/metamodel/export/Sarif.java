package metamodel.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.net.URLEncoder;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.ValidationResult;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Deficiency;

/** Writes a report as SARIF 2.1.0. */
final class Sarif {
    private final Report report;
    private final Json json;
    private final SortedMap<String, String> rules;

    private Sarif(Report report, Json json) {
        this.report = report;
        this.json = json;
        this.rules = report.rules();
    }

    static void write(Report report, Writer out) throws IOException {
        try (Json json = new Json(out, true)) {
            json.field("$schema", "https://json.schemastore.org/sarif-2.1.0.json");
            json.field("version", "2.1.0");
            json.objects("runs", List.of(report.result()), new Sarif(report, json)::run);
        }
    }

    private void run(ValidationResult result) throws IOException {
        json.object("tool", rules, all -> json.object("driver", all, this::driver));
        json.object("properties", report.basis(), basis -> json.strings("basis", basis));
        json.objects("invocations", List.of(result), this::invocation);
        json.objects("results", result.deficiencies(), this::result);
    }

    private void driver(SortedMap<String, String> all) throws IOException {
        json.field("name", "metamodel");
        json.objects("rules", List.copyOf(all.entrySet()), rule -> {
            json.field("id", rule.getKey());
            message("shortDescription", rule.getValue());
        });
    }

    private void invocation(ValidationResult result) throws IOException {
        json.field("executionSuccessful", result.problems().isEmpty());
        json.objects(
                "toolExecutionNotifications",
                Stream.concat(result.problems().stream(), result.notices().stream())
                        .toList(),
                text -> {
                    json.field("level", result.problems().contains(text) ? "error" : "warning");
                    message("message", text);
                });
    }

    private void result(Deficiency deficiency) throws IOException {
        json.field("ruleId", deficiency.ruleId());
        json.field("ruleIndex", rules.headMap(deficiency.ruleId()).size());
        json.field("level", Text.of(deficiency.severity()));
        // SARIF reads square brackets in a message as a link, so they are escaped.
        message(
                "message",
                deficiency.describe().replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]"));
        json.objects("locations", List.of(deficiency), each -> {
            json.object("physicalLocation", Report.placeOf(each), this::physicalLocation);
            json.objects(
                    "logicalLocations",
                    List.of(each.element()),
                    element -> json.field("fullyQualifiedName", element.toString()));
        });
        json.object(
                "partialFingerprints",
                deficiency,
                each -> json.field("ruleAndElement/v1", each.ruleId() + " " + each.element()));
    }

    private void physicalLocation(SourceLocation location) throws IOException {
        String uri = Stream.of(report.sourcePaths().apply(location.path()).split("/", -1))
                .map(segment -> URLEncoder.encode(segment, UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("/"));
        json.object("artifactLocation", uri, each -> json.field("uri", each));
        if (location.line() > 0) {
            json.object("region", location.line(), line -> json.field("startLine", line));
        }
    }

    /** Doubles braces, because a single one would begin a placeholder (SARIF 3.11.5). */
    private void message(String name, String text) throws IOException {
        json.object(
                name, text, each -> json.field("text", each.replace("{", "{{").replace("}", "}}")));
    }
}
