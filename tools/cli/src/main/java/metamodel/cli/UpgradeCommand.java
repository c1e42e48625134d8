package metamodel.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.Checks;
import metamodel.cli.embed.Refusal;
import metamodel.cli.embed.SourcePaths;
import metamodel.cli.upgrade.Upgrade;
import metamodel.cli.upgrade.WorkList;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code metamodel upgrade}. */
@Command(
        description = "Lists the work of moving a compiled application to a later release of its framework."
                + " Exits 0 if none is found, 1 if some is, and 2 on trouble.")
final class UpgradeCommand implements Callable<Integer> {
    @Mixin
    private Options options = new Options();

    @Option(
            names = "--to",
            required = true,
            paramLabel = "RELEASE",
            description = "The later release, such as causeway-3.6.")
    private String target = "";

    @Option(
            names = "--to-classpath",
            paramLabel = "CP",
            description =
                    "The jars of the later release and of its libraries, to compare the code with; DIR/* is every jar in DIR.")
    private List<String> targetClassPath = new ArrayList<>();

    @Option(
            names = "--source-root",
            paramLabel = "DIR",
            description = "Where the sources are; src/main/java is found without it.")
    private List<Path> sourceRoots = new ArrayList<>();

    @Parameters(paramLabel = "INPUT", arity = "1..*", description = "The domain: jars, wars or folders of classes.")
    private List<Path> inputs = new ArrayList<>();

    @Override
    public Integer call() throws InterruptedException, IOException {
        PlainDomain domain = options.domainOf(inputs);
        Settings settings = options.settings();
        List<Path> jars = Options.jarsOf(targetClassPath);
        for (Path jar : jars) {
            if (!Files.exists(jar)) {
                throw new Refusal(jar + ": no such file or folder");
            }
        }
        Checks checks = options.checks();
        Revision now = checks.of(domain, settings);
        if (!Terminal.printProblems(now.getValidationResult())) {
            Upgrade.adviceOn(now.getValidationResult()).ifPresent(Terminal::printToStderr);
            return Main.TROUBLE;
        }
        WorkList work = new Upgrade(
                        checks,
                        settings,
                        now,
                        new Upgrade.Target(
                                target,
                                jars.stream()
                                        .filter(jar -> !jar.toString().endsWith(".pom"))
                                        .toList(),
                                "pass them with --to-classpath, or use the Maven goal",
                                List.of()),
                        SourcePaths.around(now, sourceRoots, inputs))
                .run(domain);
        Terminal.write(null, out -> out.write(String.join("\n", work.lines()) + "\n"));
        return work.isIncomplete() ? Main.TROUBLE : work.count() == 0 ? Main.OK : Main.FOUND;
    }
}
