package conformance.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import conformance.Peer;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gets a real framework's verdicts from a separate process, which boots it on many domains at once. */
final class Judge implements AutoCloseable {
    /** The verdict on a domain that the JDO enhancer refuses, and that is therefore never booted. */
    static final String UNBUILDABLE = "unbuildable";

    private static final Pattern PACKAGE = Pattern.compile("\\bd\\d+(?=\\.)");

    /** The process is restarted after this many boots, because the frameworks leak memory from one boot to the next. */
    private static final int MOST_BOOTS = 150;

    private static final int LONGEST_EXIT_SECONDS = 10;

    private final Peer peer;
    private final List<String> command;
    private final Map<List<String>, Set<String>> ownFailures = new HashMap<>();
    private @Nullable Process process;
    private int boots;

    Judge(Peer peer, String... javaOptions) {
        this.peer = peer;
        this.command = peer.boots(javaOptions);
    }

    /**
     * Returns for each domain why the framework refuses it, or the empty string if the framework starts.
     *
     * @param apart selects the domains to boot alone, because they are likely to crash the framework or to make it fail
     *     on a class outside them. This only saves boots, and changes no verdict
     */
    Map<Case, String> judge(Compiled compiled, Predicate<Case> apart) {
        Map<Case, String> verdicts = new HashMap<>();
        if (peer == Peer.ISIS) {
            enhance(compiled.folder(), compiled.cases(), verdicts);
        }
        List<Case> built = compiled.cases().stream()
                .filter(each -> !verdicts.containsKey(each))
                .toList();
        built.stream().filter(apart).forEach(each -> boot(compiled.folder(), List.of(each), verdicts));
        boot(compiled.folder(), built.stream().filter(apart.negate()).toList(), verdicts);
        return verdicts;
    }

    private void enhance(Path folder, List<Case> cases, Map<Case, String> verdicts) {
        List<String> failures = cases.isEmpty() ? List.of() : ask(folder, cases, "enhance");
        if (failures.isEmpty()) {
            return;
        }
        if (cases.size() == 1) {
            verdicts.put(cases.get(0), UNBUILDABLE + " " + failures.get(0));
        } else {
            split(cases, failures.get(0)).forEach(part -> enhance(folder, part, verdicts));
        }
    }

    /**
     * Boots the domains together. After a crash, or a failure that names no domain, it splits them and boots each part.
     */
    private void boot(Path folder, List<Case> cases, Map<Case, String> verdicts) {
        if (cases.isEmpty()) {
            return;
        }
        List<String> settings = cases.get(0).settings();
        if (!ownFailures.containsKey(settings)) {
            ownFailures.put(settings, Set.copyOf(ask(folder, List.of(), "boot")));
        }
        List<String> failures = ask(folder, cases, "boot").stream()
                .filter(line -> line.startsWith("!")
                        || !ownFailures.getOrDefault(settings, Set.of()).contains(line))
                .sorted()
                .toList();
        if (cases.size() == 1) {
            verdicts.put(cases.get(0), String.join(" | ", failures));
        } else if (failures.stream()
                .noneMatch(line -> line.startsWith("!") || packageOf(line).isEmpty())) {
            cases.forEach(each -> verdicts.put(
                    each,
                    failures.stream()
                            .filter(line -> packageOf(line).equals(each.packageName()))
                            .collect(Collectors.joining(" | "))));
        } else {
            split(cases, failures.get(0).startsWith("!") ? failures.get(0) : "")
                    .forEach(part -> boot(folder, part, verdicts));
        }
    }

    /** Splits the domains in two: the one that the message names and the rest or, if it names none, two halves. */
    private static List<List<Case>> split(List<Case> cases, String message) {
        Map<Boolean, List<Case>> named = cases.stream()
                .collect(Collectors.partitioningBy(each -> each.packageName().equals(packageOf(message))));
        return named.values().stream().noneMatch(List::isEmpty)
                ? List.copyOf(named.values())
                : List.of(cases.subList(0, cases.size() / 2), cases.subList(cases.size() / 2, cases.size()));
    }

    private static String packageOf(String failure) {
        return PACKAGE.matcher(failure)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
    }

    private List<String> ask(Path folder, List<Case> cases, String task) {
        try {
            boots++;
            if (process == null || boots % MOST_BOOTS == 0) {
                close();
                process = new ProcessBuilder(command)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
            }
            Writer out = process.outputWriter(UTF_8);
            out.write(folder + "\t" + cases.stream().map(Case::packageName).collect(Collectors.joining(",")) + "\t"
                    + task + "\n");
            out.flush();
            List<String> lines = new ArrayList<>();
            BufferedReader in = process.inputReader(UTF_8);
            for (String line = in.readLine();
                    !Objects.requireNonNull(line, "the judge has ended").isEmpty();
                    line = in.readLine()) {
                lines.add(line.replace('\t', ' '));
            }
            return lines;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int boots() {
        return boots;
    }

    @Override
    public void close() {
        if (process != null) {
            try {
                // The process ends by itself when its input does, so that an agent in it can write what it measured.
                process.getOutputStream().close();
                process.waitFor(LONGEST_EXIT_SECONDS, TimeUnit.SECONDS);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } finally {
                process.destroyForcibly();
            }
        }
    }
}
