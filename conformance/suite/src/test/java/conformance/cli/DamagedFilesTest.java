package conformance.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import conformance.Engine;
import conformance.Io;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import metamodel.api.PlainDomain;
import metamodel.api.ValidationResult;
import metamodel.api.Verdict;
import metamodel.cli.embed.Baseline;
import metamodel.cli.embed.Launch;
import metamodel.cli.embed.Refusal;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/**
 * However a file is damaged, the result is a verdict or a refusal that names the file. A failing test prints its seed.
 */
public class DamagedFilesTest {
    private static final Path DOMAIN = Domains.withOrphan();
    private static final List<String> SPLINTERS = List.of(
            "\\u12", "\\", "\n", "\t", "\0", "${", "}", "[", ": ", "- ", "&a ", "*a", "!!int ", "!!set ", "? ", "---\n",
            "\"", "\u00ff", "<<: ");
    private static Engine engine;

    @BeforeClass
    public static void start() {
        engine = new Engine();
    }

    @AfterClass
    public static void stop() {
        engine.close();
    }

    @Test
    public void damagedPropertiesGiveAVerdictOrARefusal() {
        damage("application.properties", 300, """
                isis.applib.annotation.domain-object.editing=true
                metamodel.rules.warn=title-conflict, \\
                  ${other:title-conflict}
                isis.reflector.facets=isis
                """, DamagedFilesTest::checkWith);
    }

    @Test
    public void damagedYamlGivesAVerdictOrARefusal() {
        damage("application.yml", 500, """
                isis: &a
                  applib.annotation.domain-object: {editing: true}
                  reflector:
                    facets: "isis"
                metamodel.rules.warn:
                  - title-conflict
                """, DamagedFilesTest::checkWith);
    }

    private static void checkWith(Path file) {
        ValidationResult result = engine.check(
                        PlainDomain.of(DOMAIN), Launch.settings(null, List.of(), List.of(file), true))
                .getValidationResult();
        result.problems().stream()
                .filter(problem -> problem.startsWith(file.toString()))
                .forEach(problem -> {
                    throw new Refusal(problem);
                });
        assertThat(result.verdict()).isNotEqualTo(Verdict.VALID);
        assertThat(result.problems()).noneMatch(problem -> problem.contains("Exception"));
    }

    @Test
    public void aDamagedBaselineNeverHidesADeficiencyThatItDoesNotList() {
        ValidationResult all = engine.check(DOMAIN).getValidationResult();
        damage(
                "known.txt",
                2000,
                "# Known\nmetamodel-baseline 1\norphaned-method shop.Order#hideOther()\ntitle-conflict shop.Order\n",
                file -> assertThat(Baseline.read(file).applyTo(all).deficiencies())
                        .isEqualTo(all.deficiencies()));
    }

    private static void damage(String name, int seeds, String whole, Consumer<Path> use) {
        Path file = Io.scratch().resolve(name);
        int refused = 0;
        for (int seed = 0; seed < seeds; seed++) {
            String text = damaged(whole, new Random(seed));
            try {
                use.accept(Io.write(file, text.getBytes(ISO_8859_1)));
            } catch (Refusal refusal) {
                assertThat(refusal.getMessage())
                        .as("seed %d", seed)
                        .startsWith(file.toString())
                        .hasLineCount(1)
                        .doesNotContain("Exception");
                refused++;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + ":\n" + text, e);
            }
        }
        assertThat(refused).as("the damage reaches both outcomes").isBetween(1, seeds - 1);
    }

    private static String damaged(String whole, Random random) {
        StringBuilder text = new StringBuilder(whole);
        for (int blows = 1 + random.nextInt(3); blows > 0 && !text.isEmpty(); blows--) {
            int at = random.nextInt(text.length());
            switch (random.nextInt(6)) {
                case 0 -> text.setLength(at);
                case 1 -> text.setCharAt(at, (char) random.nextInt(256));
                case 2 -> text.delete(at, at + random.nextInt(12));
                default -> text.insert(at, SPLINTERS.get(random.nextInt(SPLINTERS.size())));
            }
        }
        return text.toString();
    }
}
