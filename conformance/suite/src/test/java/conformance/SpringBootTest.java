package conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Profiles;
import metamodel.api.spec.Settings;
import org.junit.Test;

/** The real Spring Boot judges how configuration is read. {@code -Dconfigurations=N} tries more sets of files. */
public class SpringBootTest {

    @Test
    public void generatedFilesGiveTheSameProfilesAndSettings() {
        compareWith(Peer.CAUSEWAY);
    }

    @Test
    public void soTheyDoUnderSpringBoot2() {
        compareWith(Peer.CAUSEWAY_2);
    }

    private static void compareWith(Peer peer) {
        Path classes = Domains.compile(peer, "@DomainObject public static class A {}");
        List<Path> folders = IntStream.range(0, Integer.getInteger("configurations", 200))
                .mapToObj(seed -> new ConfigFiles(seed).write())
                .toList();
        List<String> expected = Processes.run(peer.configure(ConfigFiles.KEYS, folders))
                .requireSuccess()
                .out()
                .lines()
                .filter(line -> line.startsWith("= "))
                .map(line -> line.substring(2))
                .toList();

        Settings release = Settings.of(Map.of("isis.reflector.facets", peer.release()));
        assertThat(expected).hasSameSizeAs(folders).contains("refused");
        assertThat(expected.stream().distinct().count()).isGreaterThan(folders.size() / 2);
        assertThat(IntStream.range(0, folders.size()).boxed())
                .allSatisfy(seed -> assertThat(
                                describe(Domains.ENGINE.check(PlainDomain.of(classes, folders.get(seed)), release)))
                        .as("seed %d, in %s", seed, folders.get(seed))
                        .isEqualTo(expected.get(seed)));
    }

    private static String describe(Revision revision) {
        Settings settings = revision.getSettings();
        return revision.getValidationResult().problems().isEmpty()
                ? Profiles.of(settings).active() + " "
                        + ConfigFiles.KEYS.stream()
                                .map(key -> key + "=" + settings.getList(key))
                                .toList()
                : "refused";
    }
}
