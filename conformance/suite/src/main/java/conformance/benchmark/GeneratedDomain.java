package conformance.benchmark;

import conformance.Generator;
import conformance.Io;
import conformance.Peer;
import java.nio.file.Path;
import java.util.Set;
import java.util.SortedSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A generated domain, as a folder of classes and as a jar.
 *
 * @param faulty the classes that have a fault planted
 */
record GeneratedDomain(Path classes, Path jar, SortedSet<String> faulty) {
    private static final int PER_PACKAGE = 50;
    private static final Pattern REPORTED =
            Pattern.compile("(gen\\.m\\d+\\.Entity\\d+)(#hideRenamedAway|\tdeficiency)");

    static GeneratedDomain of(Peer peer, int entities, boolean enhanced) {
        Generator generator = new Generator(peer, entities, PER_PACKAGE);
        Path classes = enhanced ? peer.enhance(generator.compile()) : generator.compile();
        return new GeneratedDomain(
                classes,
                Io.write(Io.scratch().resolve("domain.jar"), Io.jar(Io.entries(classes, ""))),
                generator.faulty());
    }

    /** Returns the run if it reported the planted faults and no others, and throws if not. */
    ProcessRun requireFaultsIn(ProcessRun run) {
        Set<String> reported = REPORTED.matcher(run.out())
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toSet());
        if (!reported.equals(faulty)) {
            throw new IllegalStateException("planted " + faulty + ", found " + reported);
        }
        return run;
    }
}
