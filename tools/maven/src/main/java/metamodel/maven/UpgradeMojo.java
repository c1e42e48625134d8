package metamodel.maven;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import metamodel.api.ValidationResult;
import metamodel.cli.embed.Refusal;
import metamodel.cli.embed.TextFiles;
import metamodel.cli.upgrade.Upgrade;
import metamodel.cli.upgrade.WorkList;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Lists the work of moving the application to a later release of its framework, whose jars it resolves. */
@Mojo(name = "upgrade", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
public final class UpgradeMojo extends ModelMojo {
    /** The later version of the framework, such as 3.4.0. */
    @Parameter(property = "metamodel.to")
    private String to = "";

    @Override
    void checkParameters() {
        if (!to.matches("((isis|causeway)-)?\\d+\\.\\d+\\.\\d+.*")) {
            throw new Refusal("name the framework's later version in full, as in -Dmetamodel.to=3.4.0");
        }
    }

    @Override
    void run(Subject subject) throws InterruptedException {
        ValidationResult result = subject.revision().getValidationResult();
        Upgrade.adviceOn(result).ifPresent(getLog()::error);
        requireComplete(result);
        String release = to.matches("\\d.*") ? (to.startsWith("2.0.0-M") ? "isis-" : "causeway-") + to : to;
        Upgrade.Target target = new LaterJars(repository(), release)
                .of(project, subject.domain().inputs());
        Path file = outputDirectory.toPath().resolve("upgrade.txt");
        try {
            WorkList work = new Upgrade(
                            subject.checks(), subject.settings(), subject.revision(), target, subject.sources())
                    .run(subject.domain());
            List<String> lines = work.lines();
            TextFiles.write(file, out -> out.write(String.join("\n", lines) + "\n"));
            lines.forEach(getLog()::info);
            if (work.isIncomplete()) {
                throw new Refusal("could not check the application as " + release);
            }
        } catch (IOException e) {
            throw new Refusal("could not read the application: " + e);
        }
        getLog().info("Wrote " + file);
    }
}
