package metamodel.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.Assume.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Set;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.junit.rules.Timeout;

public class FileChangesTest {
    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    @Rule
    public final Timeout timeout = Timeout.seconds(60);

    private Path write(String path, String text) throws IOException {
        Path file = temporary.getRoot().toPath().resolve(path);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Test
    public void aFileThatMayHaveChangedBeforeItWasWatchedCountsAsChanged() throws Exception {
        FileChanges files = new FileChanges(List::of, Set.of());
        Path file = write("classes/a/B.class", "one");
        files.follow(List.of(file.getParent().getParent()));

        assertThat(files.haveBeenLeftAlone()).isFalse();
        assertThat(files.awaitChange()).contains(file);
        assertThat(files.haveBeenLeftAlone()).isTrue();
    }

    @Test
    public void aManifestCounts() throws Exception {
        Path manifest = write("classes/META-INF/MANIFEST.MF", "one");
        FileChanges files = new FileChanges(() -> List.of(manifest.getParent().getParent()), Set.of());
        write("classes/META-INF/MANIFEST.MF", "another");

        assertThat(files.awaitChange()).containsExactly(manifest);
    }

    @Test
    public void aFolderThatTakesThePlaceOfAnotherHasAnotherStamp() throws IOException {
        assumeTrue(Files.readAttributes(temporary.getRoot().toPath(), BasicFileAttributes.class)
                        .fileKey()
                != null);
        Path classes = write("classes/B.class", "one").getParent();
        Path other = write("other/B.class", "two").getParent();
        Object before = FileStamps.takeRoots(List.of(classes));
        Files.move(classes, classes.resolveSibling("old"));
        Files.move(other, classes);

        assertThat(FileStamps.takeRoots(List.of(classes))).isNotEqualTo(before);
    }

    @Test
    public void aRenamedFolderReportsUnderItsNewName() throws Exception {
        Path before = write("a/B.class", "one").getParent();
        FolderEvents events = new FolderEvents();
        events.watch(before);
        events.watch(Files.move(before, before.resolveSibling("b")));
        Path file = write("b/B.class", "another");

        assertThat(events.await(30_000)).isTrue();
        assertThat(events.takeTouched()).contains(file);
    }
}
