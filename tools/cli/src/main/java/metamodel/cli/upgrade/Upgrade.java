package metamodel.cli.upgrade;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ConfigurationReader;
import metamodel.cli.embed.Checks;
import metamodel.cli.embed.Launch;
import metamodel.cli.embed.Refusal;
import metamodel.cli.embed.SourcePaths;
import metamodel.export.Report;

/** Reads an application as it is, and again as if it had been moved to a later release, and lists the work in between. */
public final class Upgrade {
    private static final Pattern BAD_SETTING = Pattern.compile("the setting (\\S+) |@PropertySource");

    private final Checks checks;
    private final Settings given;
    private final Revision now;
    private final Target target;
    private final WorkList work;

    /**
     * The release to move to.
     *
     * @param release its name, such as {@code causeway-3.4}
     * @param jars its class path; empty if that is not known
     * @param howToGiveJars says how to give that, as in {@code pass them with --to-classpath}
     * @param remarks what else the caller could not look at
     */
    public record Target(String release, List<Path> jars, String howToGiveJars, List<String> remarks) {}

    /** Takes the revision that the given settings led to. */
    public Upgrade(Checks checks, Settings given, Revision now, Target target, SourcePaths sources) {
        this.checks = checks;
        this.given = given;
        this.now = now;
        this.target = target;
        work = new WorkList(now.getRelease().describe(), new Sites(sources));
    }

    /** Returns what a user of an unsupported release can do, if that is among the problems. */
    public static Optional<String> adviceOn(ValidationResult result) {
        return Optional.of(
                        "move it to Isis 2.0.0-M3 by hand first, by the migration notes on the Apache Causeway site, from its"
                                + " own version on; from there, upgrade lists the work")
                .filter(any -> result.problems().stream()
                        .anyMatch(problem -> problem.startsWith("the domain is written for Isis")));
    }

    /** Takes the domain that {@code now} was read from. Throws {@link Refusal} if the target is no later release. */
    public WorkList run(PlainDomain domain) throws InterruptedException, IOException {
        Release release = findTheRelease();
        try (Workspace workspace = new Workspace()) {
            Classes own = new Classes(now.getDomains(), workspace);
            Renames renames = new Renames(now.getRelease(), release, own);
            Uses uses = new Uses(own);
            Replacements.list(now, release, uses, renames, work);
            PlainDomain moved = domain;
            if (renames.changesFamily() || !target.jars.isEmpty()) {
                Libraries libraries = new Libraries(
                        own,
                        new Classes(now.getClassPath(), workspace),
                        new Classes(target.jars.stream().map(Path::toString).toList(), workspace));
                if (!target.jars.isEmpty()) {
                    compareJars(libraries, uses, renames, release);
                }
                moved = new RenamedCopy(renames, workspace)
                        .of(now, target.jars, libraries.kept(now.getClassPath(), renames));
            }
            listNotices(compareModels(moved, renames, release), renames, workspace);
        }
        noteTheRest(release);
        return work;
    }

    private Settings pinned() {
        return given.with(Settings.of(Map.of(Launch.MODEL, target.release)));
    }

    private Release findTheRelease() throws InterruptedException {
        Revision empty = checks.of(null, Settings.of(Map.of(Launch.MODEL, target.release)));
        Release release = empty.getRelease();
        String from = now.getRelease().getName();
        if (empty.getModelName().isEmpty()) {
            throw new Refusal(empty.getValidationResult().problems().get(0));
        }
        if (!target.release.matches(".*-\\d.*")
                || !(release.getName().equals(from)
                        || release.getList("follows").contains(from))) {
            throw new Refusal("the domain is of " + now.getRelease().describe()
                    + "; name a later release, such as causeway-3.6, or pin an earlier start with --model");
        }
        return release;
    }

    private void compareJars(Libraries libraries, Uses uses, Renames renames, Release release) throws IOException {
        String applib = libraries
                .later()
                .labelOf(markerOf(release))
                .orElseThrow(() -> new Refusal("the jars of the later release hold no applib of " + titleOf(release)));
        String version = release.getName().substring(release.getName().indexOf('-'));
        if (Libraries.fileNameOf(applib).matches(".*-\\d.*")
                && !Libraries.fileNameOf(applib).contains(version)) {
            work.add(
                    WorkList.Topic.NOT_LOOKED_AT,
                    "The jars of " + titleOf(release) + " itself. The code was compared with "
                            + Libraries.fileNameOf(applib));
        }
        if (!libraries.earlier().has(markerOf(now.getRelease()))) {
            work.add(
                    WorkList.Topic.NOT_LOOKED_AT,
                    "Overridden methods, members that changed in more than their types, and libraries' settings that went without a word, since the present jars were not given");
        }
        libraries.listCodeWork(uses, renames, work);
        LibrarySettings earlier = new LibrarySettings(libraries.earlier());
        LibrarySettings later = new LibrarySettings(libraries.later());
        for (String key : now.getSettings().asMap().keySet()) {
            later.changeOf(renames.ofSetting(key), earlier)
                    .filter(change -> !key.startsWith(Renames.familyOf(now.getRelease()) + ".")
                            || change.startsWith("is deprecated"))
                    .filter(change -> !isListedAsGone(key, release))
                    .ifPresent(change -> work.add(WorkList.Topic.SETTINGS, key + " " + change, placeOf(key)));
        }
    }

    /** The rule on dead settings reports those, and knows their successors. */
    private static boolean isListedAsGone(String key, Release release) {
        return release.getList("gone-settings").stream().anyMatch(gone -> key.startsWith(gone + "."));
    }

    private static String markerOf(Release release) {
        return (String.join("", release.getList("annotation-package")) + "."
                        + String.join("", release.getList("marker")))
                .replace('.', '/');
    }

    private static String titleOf(Release release) {
        return String.join(" ", release.getList("title"));
    }

    private List<Site> placeOf(String key) {
        return Stream.ofNullable(now.getSettings().getPlaces().get(key))
                .map(Site::of)
                .toList();
    }

    /** Returns the model under the later release. */
    private Revision compareModels(PlainDomain moved, Renames renames, Release release) throws InterruptedException {
        Map<String, String> renamed = new HashMap<>();
        now.getSettings().asMap().forEach((key, value) -> renamed.put(renames.ofSetting(key), value));
        Map<String, String> onlyRenamed = new HashMap<>(renamed);
        onlyRenamed.keySet().removeAll(now.getSettings().asMap().keySet());
        Revision then = checks.of(moved, pinned().with(Settings.of(onlyRenamed)));
        List<String> problems = then.getValidationResult().problems();
        if (then.getConfigurationFiles().isEmpty()
                && !now.getConfigurationFiles().isEmpty()) {
            // The later Spring Boot refuses the files. The model is then built with the values that they have now.
            renamed.keySet()
                    .removeIf(key -> key.matches("spring\\.config\\..*|spring\\.profiles|metamodel\\.config\\..*"));
            then = checks.of(
                    moved,
                    Settings.of(renamed)
                            .with(Settings.of(
                                    Map.of(Launch.MODEL, target.release, ConfigurationReader.OWN_FILES, "false"))));
            List<String> ofTheModel = then.getValidationResult().problems();
            problems.stream().filter(problem -> !ofTheModel.contains(problem)).forEach(this::addRefusalOfAFile);
        }
        List<String> left = then.getValidationResult().problems();
        left.forEach(problem -> addProblem(problem, renames));
        boolean hasAModel = !then.getSpecifications().isEmpty();
        if (hasAModel) {
            new ModelWork(now, then, renames, work).list();
        }
        work.conclude(
                "as " + release.getName() + " it is " + Report.of(then).summary(),
                !hasAModel
                        || !left.stream()
                                .allMatch(
                                        problem -> BAD_SETTING.matcher(problem).find()));
        return then;
    }

    /** Without Causeway's jars, a copy that was renamed from Isis lacks the framework's types, which is no fault of its own. */
    private void listNotices(Revision then, Renames renames, Workspace workspace) {
        List<String> known = now.getValidationResult().notices().stream()
                .flatMap(notice -> Stream.of(notice, renames.inText(notice)))
                .toList();
        for (String notice : then.getValidationResult().notices()) {
            boolean onAnAnnotation = notice.endsWith("it has no effect on the model");
            if (known.contains(notice) || workspace.isNamedIn(notice) || (onAnAnnotation && !target.jars.isEmpty())) {
                continue;
            }
            boolean forLackOfJars = renames.changesFamily() && target.jars.isEmpty();
            work.add(
                    onAnAnnotation
                            ? WorkList.Topic.ANNOTATIONS
                            : forLackOfJars ? WorkList.Topic.NOT_LOOKED_AT : WorkList.Topic.WARNINGS,
                    notice);
        }
    }

    /** The message names the copy of the file. */
    private void addRefusalOfAFile(String problem) {
        Matcher parts = Pattern.compile("(?s)(.*?):(\\d+): (.*)").matcher(problem);
        Optional<Site> site = now.getSettings().getPlaces().values().stream()
                .map(SourceLocation::path)
                .filter(path -> parts.matches() && parts.group(1).endsWith(path))
                .max(Comparator.comparingInt(String::length))
                .map(path -> new Site(path, Integer.parseInt(parts.group(2)), ""));
        work.add(
                WorkList.Topic.SETTINGS,
                site.isPresent() ? parts.group(3) : problem,
                site.stream().toList());
    }

    private void addProblem(String problem, Renames renames) {
        Matcher setting = BAD_SETTING.matcher(problem);
        if (setting.find()) {
            List<Site> places = now.getSettings().asMap().keySet().stream()
                    .filter(key -> renames.ofSetting(key).equals(setting.group(1)))
                    .flatMap(key -> placeOf(key).stream())
                    .toList();
            work.add(WorkList.Topic.SETTINGS, problem, places);
        } else {
            work.add(WorkList.Topic.FAULTS, problem);
        }
    }

    private void noteTheRest(Release release) {
        if (target.jars.isEmpty()) {
            work.add(
                    WorkList.Topic.NOT_LOOKED_AT,
                    "Whether the code still compiles, and the settings of Spring Boot and other libraries. That takes the jars of "
                            + titleOf(release) + "; " + target.howToGiveJars);
        }
        now.getDomains().stream()
                .filter(label -> !Workspace.isFile(label))
                .forEach(bundle -> work.add(
                        WorkList.Topic.NOT_LOOKED_AT,
                        "The code of the bundle " + bundle + "; give its jar as an input"));
        target.remarks.forEach(remark -> work.add(WorkList.Topic.NOT_LOOKED_AT, remark));
        work.add(
                WorkList.Topic.NOT_LOOKED_AT,
                "Tests, build files, unused imports, and the configuration files of profiles that are not active");
    }
}
