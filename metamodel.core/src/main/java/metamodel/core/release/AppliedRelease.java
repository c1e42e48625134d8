package metamodel.core.release;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Release;
import org.jspecify.annotations.Nullable;

/** The release that one build follows, and how that was decided. */
public final class AppliedRelease implements Release {
    private final ReleaseDescription description;
    private final List<ReleaseDescription> candidates;
    private final String basis;
    private final Set<String> unread;
    private final List<String> notices;
    private final Map<String, List<String>> faults;

    /**
     * @param candidates the releases that fit the domain, including this one
     * @param basis how it was chosen, as a phrase to print after its title, such as "as configured"
     * @param unread the annotations that the domain uses and this release lacks, and such attributes as
     *     {@code type#attribute}
     */
    AppliedRelease(
            ReleaseDescription description,
            List<ReleaseDescription> candidates,
            String basis,
            Set<String> unread,
            List<String> notices) {
        this.description = description;
        this.candidates = candidates;
        this.basis = basis;
        this.unread = unread;
        this.notices = notices;
        this.faults = description.section("fault.");
    }

    /** Returns an empty placeholder for a programming model that has no releases. */
    public static AppliedRelease none(String modelName) {
        return of(new ReleaseDescription(modelName));
    }

    /** Applies a release without detection, for a custom programming model that builds on the release's family. */
    public static AppliedRelease of(ReleaseDescription description) {
        return new AppliedRelease(description, List.of(description), "", Set.of(), List.of());
    }

    public ReleaseDescription description() {
        return description;
    }

    public List<ReleaseDescription> candidates() {
        return candidates;
    }

    public Set<String> unread() {
        return unread;
    }

    public List<String> notices() {
        return notices;
    }

    /** Tells whether a model that was built for the other release is equally valid for this one. */
    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof AppliedRelease other
                && describe().equals(other.describe())
                && description.traits().equals(other.description.traits())
                && (description == other.description || description.traits().isEmpty())
                && (candidates.size() == 1 ? other.candidates.size() == 1 : candidates.equals(other.candidates));
    }

    @Override
    public int hashCode() {
        return getName().hashCode();
    }

    /** Returns the severity of a fault in this release, or nothing if the release does not treat it as a fault. */
    public Optional<Deficiency.Severity> severityOf(String ruleId, String fault) {
        return severityIn(faults, ruleId, fault);
    }

    private static Optional<Deficiency.Severity> severityIn(
            Map<String, List<String>> faults, String ruleId, String fault) {
        List<String> stated = faults.getOrDefault(ruleId + "." + fault, faults.getOrDefault(ruleId, List.of()));
        return stated.contains("none")
                ? Optional.empty()
                : Optional.of(stated.contains("warning") ? Deficiency.Severity.WARNING : Deficiency.Severity.ERROR);
    }

    /**
     * Returns a line that names those of the fitting releases in which the fault is an error. It is empty if that is
     * all of them, or none.
     *
     * @param hasTheRule whether the rule runs in a release
     */
    public String noteOn(String ruleId, String fault, Predicate<ReleaseDescription> hasTheRule) {
        List<ReleaseDescription> refusing = candidates.stream()
                .filter(each -> hasTheRule.test(each)
                        && severityIn(each.section("fault."), ruleId, fault).orElse(null) == Deficiency.Severity.ERROR)
                .toList();
        return refusing.isEmpty() || refusing.size() == candidates.size()
                ? ""
                : "\nof the releases that the domain fits, this stops only " + titlesOf(refusing, candidates);
    }

    /**
     * Lists the titles of some releases. Three or more that are consecutive in {@code all} are written as "first to
     * last".
     */
    static String titlesOf(List<ReleaseDescription> some, List<ReleaseDescription> all) {
        return some.size() > 2 && Collections.indexOfSubList(all, some) >= 0
                ? some.get(0).title() + " to " + some.get(some.size() - 1).version()
                : some.stream().map(ReleaseDescription::title).collect(Collectors.joining(", "));
    }

    @Override
    public String getName() {
        return description.name();
    }

    @Override
    public boolean has(String trait) {
        return description.traits().contains(trait);
    }

    @Override
    public List<String> getList(String key) {
        return description.list(key);
    }

    @Override
    public List<String> getCertainList(String key) {
        return getList(key).stream()
                .filter(word ->
                        candidates.stream().allMatch(each -> each.list(key).contains(word)))
                .toList();
    }

    @Override
    public boolean isAssumed() {
        return candidates.size() > 1;
    }

    @Override
    public String describe() {
        return description.title() + (basis.isEmpty() ? "" : ", " + basis);
    }
}
