package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import metamodel.api.Verdict;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Deficiency;

/** The formats in which a verdict is reported. */
public enum ReportFormat {
    /**
     * The deficiencies as a compiler would print them, then the summary and its {@linkplain Report#basis() basis}. The
     * caller has to print problems and notices.
     */
    TEXT,
    /** The same for a terminal: with colours, and with the whole basis on lines of its own. */
    COLOURED_TEXT,
    /** JSON with a format version. */
    JSON,
    /** SARIF 2.1.0, for a code host. */
    SARIF,
    /** JUnit XML, with a test case for each rule that passed, each error and each problem. */
    JUNIT,
    /**
     * Like {@link #TEXT}, with each deficiency as {@code PATH:LINE: error: MESSAGE [RULE]} for an editor to open.
     *
     * @since 1.2
     */
    COMPILER;

    /** Writes the report. */
    public void write(Report report, Writer out) throws IOException {
        switch (this) {
            case TEXT, COLOURED_TEXT, COMPILER -> writeText(report, out);
            case JSON -> writeJson(report, out);
            case SARIF -> Sarif.write(report, out);
            case JUNIT -> JUnitXml.write(report, out);
        }
        out.flush();
    }

    private void writeText(Report report, Writer out) throws IOException {
        for (Deficiency each : report.result().deficiencies()) {
            out.write((this == COMPILER ? asACompilerWould(each, report) : textOf(each)) + "\n");
        }
        out.write(paint(report.result().verdict() == Verdict.VALID ? "32" : "31", report.summary()));
        // Off a terminal the basis shares the summary's line, because scripts look for the verdict in the first or the
        // last line.
        for (String phrase : this == COLOURED_TEXT ? report.basis() : report.briefBasis()) {
            String safe = Text.escapeControls(phrase);
            out.write(this == COLOURED_TEXT ? "\n  " + paint("2", safe) : "; " + safe);
        }
        out.write("\n");
    }

    private String textOf(Deficiency deficiency) {
        String place =
                deficiency.location() == null ? "" : paint("1", Text.escapeControls(deficiency.location() + ":")) + " ";
        String rule = deficiency.isError()
                ? paint("31", Text.escapeControls(deficiency.ruleId()) + ":")
                : paint("33", "warning: " + Text.escapeControls(deficiency.ruleId()) + ":");
        return place + rule + " " + Text.indented(deficiency.describe());
    }

    private static String asACompilerWould(Deficiency deficiency, Report report) {
        SourceLocation place = Report.placeOf(deficiency);
        String[] lines = deficiency.describe().split("\n", 2);
        return Text.escapeControls(report.sourcePaths().apply(place.path()) + ":" + Math.max(1, place.line()) + ": "
                        + Text.of(deficiency.severity()) + ": " + lines[0] + " [" + deficiency.ruleId() + "]")
                + (lines.length > 1 ? "\n  " + Text.indented(lines[1]) : "");
    }

    private String paint(String code, String text) {
        return this == COLOURED_TEXT ? "\u001b[" + code + "m" + text + "\u001b[0m" : text;
    }

    private static void writeJson(Report report, Writer out) throws IOException {
        try (Json json = new Json(out, true)) {
            json.verdict(report.result(), report.result().deficiencies());
            json.field("inBaseline", report.accepted());
            json.object("checked", report, checked -> {
                json.field(
                        "programmingModel",
                        checked.revision().getProgrammingModel().getName());
                json.object("release", checked.revision().getRelease(), json::release);
                json.strings("configurationFiles", checked.revision().getConfigurationFiles());
                json.strings("profiles", checked.profiles());
                json.field("types", checked.revision().getSpecifications().size());
                json.field("members", checked.memberCount());
                json.field("rules", checked.rules().size());
            });
        }
    }
}
