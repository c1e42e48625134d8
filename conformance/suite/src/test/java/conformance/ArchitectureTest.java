package conformance;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.Release;
import org.junit.Test;

/** Checks that the modules depend on each other as the table in {@code docs/architecture.md} says. */
public class ArchitectureTest {
    private static final List<String> BUILT_INS =
            List.of("facets.default", "facets.persistence", "facets.causeway", "validators");
    private static final Pattern WORD = Pattern.compile("\\w\\S*");

    /** Returns the folder of the module whose name is "metamodel." and the given words. */
    private static Path folderOf(String module) {
        return Path.of(
                switch (module) {
                    case "api", "core", "facets.default", "validators" -> "metamodel." + module;
                    case "facets.causeway", "facets.persistence", "spring" ->
                        "conventions/" + module.replace("facets.", "");
                    case "cli", "export" -> "tools/" + module;
                    case "testing.base" -> "tools/testing/base";
                    default -> "integrations/" + module;
                });
    }

    private static JavaClasses classesOf(List<String> modules) {
        return new ClassFileImporter()
                .importPaths(modules.stream()
                        .map(module -> folderOf(module).resolve("target/classes"))
                        .toList());
    }

    private static void usesOnly(String module, String because, String... others) {
        List<String> allowed = new ArrayList<>(List.of(
                "java..",
                "javax.xml.stream..",
                "metamodel." + module.replace("default", "defaults") + "..",
                "org.jspecify..",
                "org.osgi.annotation..",
                "org.osgi.service.component.annotations..",
                "metamodel.api.."));
        allowed.addAll(List.of(others));
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed.toArray(String[]::new))
                .because(because)
                .check(classesOf(List.of(module)));
    }

    @Test
    public void theBuiltInBundlesUseOnlyTheApi() {
        BUILT_INS.forEach(module -> usesOnly(module, "a third party must be able to do whatever they do"));
    }

    @Test
    public void theOtherModulesUseWhatTheTableSays() {
        usesOnly("api", "every client and extension depends on it");
        usesOnly("core", "it must resolve in a stock framework", "org.osgi..", "org.objectweb.asm..");
        usesOnly(
                "export", "it serves the shell, the command line and the plugin alike", "com.fasterxml.jackson.core..");
        usesOnly(
                "testing.base",
                "it needs no container",
                "metamodel.testing",
                "metamodel.core..",
                "javax.tools..",
                "org.objectweb.asm..",
                "org.osgi.framework");
        usesOnly("spring", "Spring itself would double the time to start", "org.snakeyaml.engine..");
        usesOnly("health", "it is optional", "org.apache.felix.hc.api..");
        usesOnly(
                "shell",
                "it runs in Felix and Karaf alike",
                "metamodel.export",
                "org.osgi.framework",
                "org.osgi.util.tracker");
        usesOnly("preview", "it sees the runtime as any client does", "org.osgi.framework..");
        usesOnly("completion", "it is for Karaf alone", "org.osgi.framework", "org.apache.karaf.shell.api..");
        usesOnly(
                "webconsole",
                "it shares the page of the export",
                "metamodel.export",
                "org.osgi.framework..",
                "javax.servlet..",
                "jakarta.servlet..");
    }

    @Test
    public void noConventionOrRuleAsksForTheNameOfAModelOrRelease() {
        noClasses()
                .should()
                .callMethod(MetaModel.class, "getModelName")
                .orShould()
                .callMethod(Release.class, "getName")
                .orShould()
                .callMethod(Release.class, "describe")
                .because("they ask the release for a trait")
                .check(classesOf(BUILT_INS));
        assertThat(BUILT_INS.stream()
                        .flatMap(module -> Io.files(folderOf(module).resolve("src/main"), ".java").stream()))
                .allSatisfy(file -> assertThat(Io.read(file))
                        .as(file.toString())
                        .doesNotContain("getModelName")
                        .doesNotContainPattern("models = \"(isis|causeway)"));
    }

    @Test
    public void theCoreNamesNoConvention() {
        assertThat(Io.files(Path.of("metamodel.core/target/classes"), ".class"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(
                                new String(Io.bytes(file), StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT))
                        .as(file.toString())
                        .doesNotContain("applib", "causeway", "javax.", "javax/", "jakarta"));
    }

    @Test
    public void theCoreNamesNoTraitRuleOrAnnotationOfARelease() throws IOException {
        Set<String> words = wordsOfTheReleases();

        assertThat(words).contains("opaque-arrays", "unknown-sort", "@Programmatic");
        assertThat(Io.files(Path.of("metamodel.core/target/classes"), ".class"))
                .isNotEmpty()
                .allSatisfy(file -> assertThat(words).as(file.toString()).noneMatch(word -> mentions(file, word)));
        noClasses()
                .should()
                .callMethodWhere(target(name("has")).and(target(owner(assignableTo(Release.class)))))
                .because("a release file says which traits turn a switch of the runtime on")
                .check(classesOf(List.of("core")));
    }

    /** Returns the traits, the rules and the annotations, each of these with its {@code @}. */
    private static Set<String> wordsOfTheReleases() throws IOException {
        Set<String> words = new TreeSet<>();
        for (String module : BUILT_INS) {
            for (Path file : Io.files(folderOf(module).resolve("src/main"), ".properties")) {
                Properties release = new Properties();
                release.load(new StringReader(Io.read(file)));
                release.stringPropertyNames().stream()
                        .filter(key -> key.startsWith("@"))
                        .forEach(words::add);
                Stream.of("traits", "rules")
                        .flatMap(key ->
                                WORD.matcher(release.getProperty(key, "")).results())
                        .forEach(word -> words.add(word.group()));
            }
        }
        return words;
    }

    /** The word must stand alone, since one may be a part of a key, as "element-type" is. */
    private static boolean mentions(Path classFile, String word) {
        String text = new String(Io.bytes(classFile), StandardCharsets.ISO_8859_1);
        return text.contains(word)
                && Pattern.compile(Pattern.quote(word) + "(?![a-zA-Z-])")
                        .matcher(text)
                        .find();
    }

    @Test
    public void noPackagesFormACycle() {
        List<String> all = Stream.concat(
                        BUILT_INS.stream(), Stream.of("api", "core", "export", "shell", "spring", "cli"))
                .toList();
        slices().matching("metamodel.(**)")
                .should()
                .beFreeOfCycles()
                .because("each package should be readable on its own")
                .check(classesOf(all));
    }

    @Test
    public void onlyApiPackagesAreExportedAndEachWithAVersion() throws IOException {
        List<String> exported = new ArrayList<>();
        for (Path file : Io.files(Engine.DISTRIBUTION, ".jar")) {
            try (JarFile jar = new JarFile(file.toFile())) {
                String exports = jar.getManifest().getMainAttributes().getValue("Export-Package");
                if (file.getFileName().toString().startsWith("metamodel.") && exports != null) {
                    exported.addAll(
                            List.of(exports.replaceAll(";uses:=\"[^\"]*\"", "").split(",")));
                }
            }
        }
        assertThat(exported)
                .isNotEmpty()
                .allMatch(
                        export -> export.matches("metamodel\\.(api(\\.\\w+)?|export|annotations);version=\"[\\d.]+\""));
    }
}
