package metamodel.maven;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.inject.Inject;
import metamodel.api.PlainDomain;
import metamodel.api.ValidationResult;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.ConfigFile;
import metamodel.cli.embed.Embedded;
import metamodel.cli.embed.Refusal;
import metamodel.export.Views;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/** What both goals share. Each execution has a framework of its own, so parallel builds share nothing. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields
abstract class ModelMojo extends AbstractMojo {
    /** In the order in which Spring Boot lays them over each other. */
    private static final List<String> USUAL_CONFIG_FILES = List.of(
            "application.yaml",
            "application.yml",
            "application.properties",
            "config/application.yaml",
            "config/application.yml",
            "config/application.properties");

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    @Parameter(defaultValue = "${plugin}", readonly = true)
    private PluginDescriptor plugin;

    @Inject
    private RepositorySystem repositories;

    /** Skips the goal. */
    @Parameter(property = "metamodel.skip")
    private boolean skip;

    /** Dependencies, sibling modules among them, that are domain too: {@code groupId:artifactId}, with {@code *}. */
    @Parameter(property = "metamodel.domains")
    private List<String> domains = List.of();

    /** Further bundles of rules or facets, each as {@code groupId:artifactId:version}. */
    @Parameter(property = "metamodel.bundles")
    private List<String> bundles = List.of();

    /** Configuration files in place of the module's own; of several, the later wins. */
    @Parameter(property = "metamodel.configFiles")
    private List<File> configFiles = List.of();

    /** The programming model, such as isis or causeway, or one of its releases, such as causeway-3.5. By default the domain decides. */
    @Parameter(property = "metamodel.model")
    private @Nullable String model;

    /** Where reports and exports go. */
    @Parameter(property = "metamodel.outputDirectory", defaultValue = "${project.build.directory}/metamodel")
    File outputDirectory;

    abstract void run(PlainDomain domain) throws MojoFailureException, InterruptedException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as metamodel.skip asks");
            return;
        }
        if (project.getPackaging().equals("pom") && domains.isEmpty()) {
            getLog().info("Skipped: a module with pom packaging has no classes");
            return;
        }
        try {
            run(Domains.of(project, domains));
        } catch (Refusal | IllegalArgumentException e) {
            throw new MojoExecutionException(Views.plain(String.valueOf(e.getMessage())), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("interrupted", e);
        }
    }

    /** Returns a running framework, which the caller closes once it has done with the revision. */
    final Embedded start(PlainDomain domain) {
        Settings settings = settings();
        List<Path> further = bundles.stream()
                .map(each -> Bundles.resolve(each, repositories, session, project))
                .toList();
        Embedded framework = new Embedded(Bundles.builtIn(plugin), Map.of(Embedded.HOST, "maven"));
        try {
            further.forEach(framework::install);
            framework.register(Settings.class, settings);
            framework.register(PlainDomain.class, domain);
            framework.start();
            return framework;
        } catch (RuntimeException e) {
            framework.close();
            throw e;
        }
    }

    private Settings settings() {
        Stream<File> files = configFiles.isEmpty()
                ? USUAL_CONFIG_FILES.stream()
                        .map(name -> new File(project.getBuild().getOutputDirectory(), name))
                        .filter(File::isFile)
                : configFiles.stream();
        return files.map(file -> ConfigFile.read(file.toPath()))
                .reduce(Settings.EMPTY, Settings::with)
                .with(model == null ? Settings.EMPTY : Settings.of(Map.of("isis.reflector.facets", model)));
    }

    /** Logs the notices, and refuses a model that is incomplete. */
    final void requireComplete(ValidationResult result) {
        result.notices().forEach(notice -> getLog().warn(Views.plain(notice)));
        if (!result.problems().isEmpty()) {
            throw new Refusal("could not check: " + String.join("; ", result.problems()));
        }
    }
}
