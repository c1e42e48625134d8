package conformance.search;

import conformance.Engine;
import conformance.Io;
import conformance.Peer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import metamodel.api.PlainDomain;
import metamodel.api.ValidationResult;
import metamodel.api.spec.Settings;

/**
 * Checks domains with both this runtime and a real framework. The framework's verdicts are cached in a file, so that it
 * boots each domain only once.
 */
final class Trial implements AutoCloseable {
    final Vocabulary words;
    final Judge judge;

    private final Engine engine;
    private final Path file;
    private final Map<String, String> known = new LinkedHashMap<>();

    /** The two verdicts on one domain. Each is the reason for refusing it, or empty if the domain is accepted. */
    record Result(Case domain, String theirs, String ours) {
        boolean agrees() {
            return theirs.isEmpty() == ours.isEmpty();
        }

        @Override
        public String toString() {
            return domain + "// the framework: " + (theirs.isEmpty() ? "starts" : theirs) + "\n// this runtime: "
                    + (ours.isEmpty() ? "valid" : ours) + "\n";
        }
    }

    Trial(Peer peer, Engine engine, Path file, String... judgeOptions) {
        this.words = new Vocabulary(peer);
        this.judge = new Judge(peer, judgeOptions);
        this.engine = engine;
        this.file = file;
        if (Files.exists(file)) {
            Io.read(file)
                    .lines()
                    .map(line -> line.split(" ", 2))
                    .forEach(fields -> known.put(fields[0], fields.length == 1 ? "" : fields[1]));
        }
    }

    /** Tries domains that have the same settings. Those that cannot be built give no result. */
    List<Result> run(List<Case> cases) {
        return run(cases, false);
    }

    /** Boots the domain by itself, ignoring any cached verdict. */
    Result runAlone(Case domain) {
        return run(List.of(domain), true).get(0);
    }

    private List<Result> run(List<Case> cases, boolean afresh) {
        Compiled compiled = Compiled.of(words, cases);
        Map<Case, String> ours = check(compiled);
        List<Case> unknown = compiled.cases().stream()
                .filter(each -> afresh || !known.containsKey(each.key()))
                .toList();
        judge
                .judge(
                        new Compiled(compiled.folder(), unknown),
                        each -> ours.getOrDefault(each, "")
                                .matches(
                                        "(?s).*(crash|library class|duplicate-object-type|bean-|proxied-|uncreatable-|layout-comparator).*"))
                .entrySet()
                .stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().number()))
                .forEach(entry -> known.put(entry.getKey().key(), entry.getValue()));
        Compiled.delete(compiled.folder());
        return compiled.cases().stream()
                .map(each -> new Result(each, known.getOrDefault(each.key(), ""), ours.getOrDefault(each, "")))
                .filter(result -> !result.theirs.startsWith(Judge.UNBUILDABLE))
                .toList();
    }

    private Map<Case, String> check(Compiled compiled) {
        Map<Case, String> verdicts = new HashMap<>();
        if (compiled.cases().isEmpty()) {
            return verdicts;
        }

        ValidationResult result = engine.check(
                        new PlainDomain(List.of(compiled.folder()), words.peer.classPath(), List.of()), Settings.EMPTY)
                .getValidationResult();
        if (result.problems().stream().anyMatch(problem -> !problem.startsWith("no domain class"))) {
            throw new IllegalStateException(result.problems().toString());
        }
        for (Case each : compiled.cases()) {
            verdicts.put(
                    each,
                    result.deficiencies().stream()
                            .filter(found -> found.isError()
                                    && countsAgainst(each, found.element().getClassName()))
                            .map(found ->
                                    found.ruleId() + ": " + found.describe().replace('\n', ' '))
                            .collect(Collectors.joining(" | ")));
        }
        return verdicts;
    }

    /** An error on a class of no domain counts against them all, so that it cannot go unnoticed. */
    private static boolean countsAgainst(Case domain, String className) {
        return className.startsWith(domain.packageName() + ".") || !className.matches("d\\d+\\..*");
    }

    /** Writes the verdicts to the file, with at most {@code length} characters of each reason. */
    void save(int length) {
        Io.write(
                file,
                known.entrySet().stream()
                        .map(entry -> (entry.getKey() + " " + shorten(entry.getValue(), length)).strip() + "\n")
                        .collect(Collectors.joining()));
    }

    private static String shorten(String reason, int length) {
        if (reason.length() <= length) {
            return reason;
        }
        return reason.startsWith(Judge.UNBUILDABLE)
                ? Judge.UNBUILDABLE
                : length == 0 ? "refused" : reason.substring(0, length);
    }

    @Override
    public void close() {
        judge.close();
    }
}
