package metamodel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class FileStampsTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private Path create(String path) throws IOException {
        Path file = temporary.getRoot().toPath().resolve(path);
        Files.createDirectories(file.getParent());
        return Files.createFile(file);
    }

    private Set<Path> stampedWithout(Path... ignored) {
        return new FileStamps(Set.of(ignored), folder -> {})
                .takeAll(List.of(temporary.getRoot().toPath()))
                .keySet();
    }

    @Test
    public void itTakesWhatACheckReadsAndNotTheReport() throws IOException {
        List<Path> read = List.of(create("a/B.class"), create("application.yml"), create("META-INF/spring.factories"));
        create("run.log");
        assertThat(stampedWithout(create("report.json"))).containsExactlyInAnyOrderElementsOf(read);
    }

    @Test
    public void aCycleOfLinksIsFollowedOnce() throws IOException {
        Path file = create("a/B.class");
        Files.createSymbolicLink(file.resolveSibling("up"), temporary.getRoot().toPath());
        assertThat(stampedWithout()).containsExactly(file);
    }
}
