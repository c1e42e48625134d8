package metamodel.maven;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.spec.Settings;
import metamodel.cli.embed.Checks;
import metamodel.cli.embed.Embedded;
import metamodel.cli.embed.Launch;
import metamodel.cli.embed.Refusal;
import metamodel.export.Views;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;

/**
 * The base of the goals. A goal that is bound in a POM checks its own module. A goal that is called from the command
 * line in a multi-module build checks each application as a whole.
 */
@SuppressWarnings("NullAway.Init") // Maven sets the fields
abstract class ModelMojo extends AbstractMojo {

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${session}", readonly = true)
    private MavenSession session;

    @Parameter(defaultValue = "${plugin}", readonly = true)
    private PluginDescriptor plugin;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true)
    private MojoExecution execution;

    @Inject
    private RepositorySystem repositories;

    /** Skips the goal. */
    @Parameter(property = "metamodel.skip")
    private boolean skip;

    /**
     * Dependencies, including sibling modules, whose classes are part of the domain. Each is written as
     * {@code groupId:artifactId}, with {@code *} as a wildcard.
     */
    @Parameter(property = "metamodel.domains")
    private List<String> domains = List.of();

    /**
     * Further bundles of rules or facets, each as {@code groupId:artifactId:version}. Their dependencies are installed
     * too.
     */
    @Parameter(property = "metamodel.bundles")
    private List<String> bundles = List.of();

    /** Configuration files in place of the application's own; of several, the later wins. */
    @Parameter(property = "metamodel.configFiles")
    private List<File> configFiles = List.of();

    /**
     * The programming model, such as isis or causeway, or one of its releases, such as causeway-3.5. By default it is
     * detected from the domain.
     */
    @Parameter(property = "metamodel.model")
    private @Nullable String model;

    /** Spring profiles to activate, in place of those of the configuration. */
    @Parameter(property = "metamodel.profiles")
    private List<String> profiles = List.of();

    /** Where reports and exports go. */
    @Parameter(property = "metamodel.outputDirectory", defaultValue = "${project.build.directory}/metamodel")
    File outputDirectory;

    private boolean foundADomain;

    /** Whether the module is checked as part of a whole application, after the goal has run for every module. */
    private boolean checksWholeApplication;

    /** Does the goal's work on a model that has a domain, or that could not be checked. */
    abstract void run(Subject subject) throws MojoFailureException, InterruptedException;

    /** Refuses a bad parameter before the work is done. */
    abstract void checkParameters();

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        checksWholeApplication = execution.getSource() == MojoExecution.Source.CLI
                && session.getProjects().size() > 1;
        try {
            checkParameters();
            if (skip) {
                getLog().info("Skipped, as metamodel.skip asks");
            } else if (!checksWholeApplication) {
                check(List.of(this), List.of(project));
            }
            List<ModelMojo> all = GoalExecutions.arrive(this, session, execution);
            if (!all.isEmpty()) {
                conclude(all.stream().filter(each -> !each.skip).toList());
            } else if (checksWholeApplication && !skip) {
                getLog().info("The application is checked once all of its modules are built");
            }
        } catch (Refusal | IllegalArgumentException e) {
            throw new MojoExecutionException(Views.plain(String.valueOf(e.getMessage())), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoExecutionException("interrupted", e);
        }
    }

    private void conclude(List<ModelMojo> all) throws MojoFailureException, InterruptedException {
        List<String> failures = new ArrayList<>();
        Map<MavenProject, ModelMojo> byProject = new LinkedHashMap<>();
        all.forEach(each -> byProject.put(each.project, each));
        if (checksWholeApplication) {
            Applications.requireCompiled(List.copyOf(byProject.keySet()));
        }
        for (List<MavenProject> modules : checksWholeApplication
                ? Applications.among(List.copyOf(byProject.keySet()))
                : List.<List<MavenProject>>of()) {
            List<ModelMojo> executions = modules.stream()
                    .map(module -> Objects.requireNonNull(byProject.get(module)))
                    .toList();
            getLog().info("Checking "
                    + modules.stream().map(MavenProject::getArtifactId).collect(Collectors.joining(", ")));
            try {
                executions.get(0).check(executions, modules);
            } catch (MojoFailureException e) {
                failures.add(modules.get(0).getArtifactId() + " is " + e.getMessage());
            }
        }
        if (!failures.isEmpty()) {
            throw new MojoFailureException(String.join("; ", failures));
        }
        List<String> withClasses = all.stream()
                .filter(each -> !each.project.getPackaging().equals("pom") || !each.domains.isEmpty())
                .map(each -> each.project.getArtifactId())
                .toList();
        if (!withClasses.isEmpty() && all.stream().noneMatch(each -> each.foundADomain)) {
            throw new Refusal("nothing was checked: there is no domain class in " + String.join(", ", withClasses)
                    + "; compile first, or set metamodel.skip");
        }
    }

    private void check(List<ModelMojo> executions, List<MavenProject> modules)
            throws MojoFailureException, InterruptedException {
        long started = System.nanoTime();
        PlainDomain domain = Domains.of(
                        modules,
                        Stream.concat(domains.stream(), siblings().stream()).toList())
                .orElse(null);
        if (domain == null) {
            getLog().info("Skipped: " + project.getArtifactId() + " has no classes");
            return;
        }
        try (Embedded framework = new Embedded(Bundles.builtIn(plugin), Map.of(Embedded.HOST, "maven"))) {
            install(
                    executions.stream()
                            .flatMap(each -> each.bundles.stream())
                            .distinct()
                            .toList(),
                    framework);
            Settings settings = Launch.settings(
                    model, profiles, configFiles.stream().map(File::toPath).toList(), configFiles.isEmpty());
            Checks checks = new Checks(framework, Embedded::revision);
            Revision revision = checks.of(domain, settings);
            if (hasNoDomain(revision)) {
                revision.getValidationResult().notices().forEach(notice -> getLog().warn(Views.plain(notice)));
                getLog().info("Skipped: " + project.getArtifactId() + " has no domain class");
            } else {
                foundADomain = true;
                run(new Subject(
                        domain, settings, revision, Duration.ofNanos(System.nanoTime() - started), executions, checks));
            }
        }
    }

    /** Returns the application's modules that this build leaves out, as patterns. A bound goal checks its module alone. */
    private List<String> siblings() {
        List<Artifact> siblings = execution.getSource() == MojoExecution.Source.CLI
                ? Siblings.leftOut(project, session.getProjects(), session.getAllProjects())
                : List.of();
        siblings.forEach(each -> getLog().warn(each.getArtifactId()
                + " is not part of this build, so it is checked as it was last packaged: " + each.getFile()));
        return siblings.stream()
                .map(each -> each.getGroupId() + ":" + each.getArtifactId())
                .toList();
    }

    private static boolean hasNoDomain(Revision revision) {
        ValidationResult result = revision.getValidationResult();
        return result.deficiencies().isEmpty()
                && result.problems().size() == 1
                && result.problems().get(0).startsWith("no domain class in ");
    }

    private void install(List<String> coordinates, Embedded framework) {
        Bundles resolver = new Bundles(repositories, session, project, checksWholeApplication);
        List<List<Path>> jars = coordinates.stream().map(resolver::resolve).toList();
        List<Path> named = jars.stream().map(each -> each.get(0)).toList();
        named.forEach(framework::install);
        jars.stream()
                .flatMap(List::stream)
                .distinct()
                .filter(jar -> !named.contains(jar))
                .forEach(framework::installDependency);
    }

    final Repository repository() {
        return new Repository(repositories, session.getRepositorySession(), project.getRemoteProjectRepositories());
    }

    /** Logs the notices, and refuses a model that is incomplete. */
    final void requireComplete(ValidationResult result) {
        result.notices().forEach(notice -> getLog().warn(Views.plain(notice)));
        if (!result.problems().isEmpty()) {
            throw new Refusal("could not check: " + String.join("; ", result.problems()));
        }
    }
}
