package conformance.search;

import static org.assertj.core.api.Assertions.assertThat;

import conformance.Engine;
import conformance.Peer;
import java.util.List;
import org.junit.AfterClass;
import org.junit.Test;

public class SearchTest {
    private static final Engine ENGINE = new Engine();

    @AfterClass
    public static void close() {
        ENGINE.close();
    }

    @Test
    public void theVerdictsAreThoseThatTheFrameworksGave() {
        for (Peer peer : Peer.values()) {
            try (Trial trial = new Trial(peer, ENGINE, Search.recorded(peer))) {
                List<Trial.Result> results = Search.runRecorded(trial);
                assertThat(trial.judge.boots())
                        .as("boots of " + peer + "; run bin/conformance search --record")
                        .isZero();
                assertThat(results)
                        .extracting(Trial.Result::domain)
                        .as("every shrunk domain is built")
                        .containsAll(Corpus.of(peer));
                assertThat(results)
                        .filteredOn(result -> !result.theirs().isEmpty())
                        .hasSizeGreaterThan(results.size() / 4);
                assertThat(results)
                        .as(peer.id())
                        .filteredOn(result -> !result.agrees())
                        .isEmpty();
            }
        }
    }

    @Test
    public void aSeedAlwaysGivesTheSameDomain() {
        Vocabulary words = new Vocabulary(Peer.CAUSEWAY);
        assertThat(Grammar.generate(words, 7, 3).key())
                .isEqualTo(Grammar.generate(words, 7, 3).key())
                .isNotEqualTo(Grammar.generate(words, 8, 3).key());
    }
}
