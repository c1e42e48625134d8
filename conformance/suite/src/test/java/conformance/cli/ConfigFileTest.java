package conformance.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import conformance.Io;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.ConfigFile;
import metamodel.cli.embed.Refusal;
import org.junit.Test;

public class ConfigFileTest {
    private final Path folder = Io.scratch();

    private Settings read(String name, String text) {
        return ConfigFile.read(Io.write(folder.resolve(name), text));
    }

    @Test
    public void everyEncodingAndLineEndReadsTheSame() {
        Map<String, String> files = Map.of(
                "application.properties", "rules.warn : one, \\\n   café ,\n# ends in a backslash \\\nother=x\n",
                "application.yml", "rules:\n  warn:\n    - one\n    - café\nother: x\n");
        files.forEach((name, text) -> {
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1")) {
                for (String mark : charset.startsWith("UTF") ? List.of("", "\uFEFF") : List.of("")) {
                    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
                        byte[] bytes = (mark + text.replace("\n", lineEnd)).getBytes(Charset.forName(charset));
                        Settings settings = ConfigFile.read(Io.write(folder.resolve(name), bytes));
                        assertThat(settings.getList("rules.warn"))
                                .as(name + " in " + charset)
                                .containsExactly("one", "café");
                        assertThat(settings.get("other")).contains("x");
                    }
                }
            }
        });
    }

    @Test
    public void thePartsForAProfileAreLeftOut() {
        assertThat(read("a.properties", "a=1\n#---\nspring.config.activate.on-profile=dev\na=2\n")
                        .get("a"))
                .contains("1");
        assertThat(read("a.yml", "a: 1\n---\nspring.config.activate.on-profile: dev\na: 2\n")
                        .get("a"))
                .contains("1");
    }

    @Test
    public void placeholdersAreFilledFromTheFileAndNotTheEnvironment() {
        assertThat(read("a.properties", "a=1\nb=${a},${PATH:none}\n").get("b")).contains("1,none");
    }

    @Test
    public void yamlMayHoldMavenPlaceholdersAndMergeKeys() {
        Settings settings =
                read("a.yml", "version: @project.version@\nbase: &base\n  a: 1\ncopy:\n  <<: *base\n  b: 2\n");
        assertThat(settings.asMap()).containsEntry("copy.a", "1").containsEntry("copy.b", "2");
    }

    @Test
    public void badYamlIsRefusedWithItsLineOrItsCause() {
        assertThatThrownBy(() -> read("a.yml", "a:\n\tb: 1\n")).hasMessageContainingAll("a.yml:2: ", "TAB");
        Path japanese = Io.write(folder.resolve("a.yml"), "a: 名前".getBytes(Charset.forName("Shift_JIS")));
        assertThatThrownBy(() -> ConfigFile.read(japanese)).hasMessageContaining("save it as UTF-8");
    }

    @Test
    public void yamlThatContainsItselfIsRefused() {
        assertThatThrownBy(() -> read("a.yml", "a: &a\n  b: *a\n"))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("a.yml");
    }

    @Test
    public void theLaterFileDecidesTheVerdict() {
        Path first = Io.write(folder.resolve("a.properties"), "metamodel.rules.warn=title-conflict");
        Path second = Io.write(
                folder.resolve("b.yml"),
                "\uFEFFmetamodel:\r\n  rules.warn: [orphaned-method]\r\n".getBytes(Charset.forName("UTF-16LE")));
        assertThat(Cli.run("validate", "--config", first, "--config", second, Domains.withOrphan())
                        .requireSuccess()
                        .out())
                .contains("warning: orphaned-method", "valid: no deficiencies, 1 warning");
    }
}
