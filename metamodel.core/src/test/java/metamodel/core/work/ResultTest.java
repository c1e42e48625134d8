package metamodel.core.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.Test;

public class ResultTest {
    private final Value<String> word = new Value<>();
    private final Result<Integer> length = new Result<>();
    private final Result<String> line = new Result<>();
    private final List<String> computed = new ArrayList<>();
    private final Job job = new Job(() -> false, (message, cause) -> {});

    private void onABuildThread(Runnable work) throws Exception {
        job.supervise(Executors.callable(work), Duration.ofMinutes(1));
    }

    private String lineFor(String text) {
        word.set(text);
        length.get(() -> {
            computed.add("length");
            return word.get().length();
        });
        return line.get(() -> {
            computed.add("line");
            return "-".repeat(length.get());
        });
    }

    @Test
    public void aChangeStopsWhereAResultComesOutEqual() throws Exception {
        onABuildThread(() -> assertThat(Stream.of("one", "one", "two", "three").map(this::lineFor))
                .containsExactly("---", "---", "---", "-----"));
        assertThat(computed).containsExactly("length", "line", "length", "length", "line");
    }

    @Test
    public void aSignalForgetsRepeatedAndRetiredReaders() {
        AtomicInteger told = new AtomicInteger();
        List<Signal.Dependant> readers = IntStream.range(0, 20)
                .<Signal.Dependant>mapToObj(i -> () -> told.addAndGet(i == 0 ? 1 : 0))
                .toList();
        Signal signal = new Signal();
        Result<String> retired = new Result<>();
        signal.readBy(retired);
        retired.retire();
        for (int round = 0; round < 1000; round++) {
            readers.forEach(signal::readBy);
        }
        signal.change();
        assertThat(told).hasValueBetween(1, 4);
    }
}
