package metamodel.core.release;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Release;

/** The release that one build follows, and how that was decided. */
public final class AppliedRelease implements Release {
    private final ReleaseDescription description;
    private final List<ReleaseDescription> candidates;
    private final String basis;
    private final Set<String> unread;
    private final List<String> notices;
    private final Map<String, List<String>> faults;

    /**
     * @param candidates the releases that the evidence leaves, this one among them
     * @param basis how it was chosen, in words that follow its title
     * @param unread the annotations in use that it lacks, and the attributes as {@code type#attribute}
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

    /** Returns the release of a programming model that has none. */
    public static AppliedRelease none(String modelName) {
        return of(new ReleaseDescription(modelName, new Properties(), null));
    }

    /** Returns a release as it is, for a programming model that is built on its family. */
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

    /** Tells whether a model that was built for the other says the same as one for this. */
    public boolean isSameAs(AppliedRelease other) {
        return describe().equals(other.describe())
                && description.traits().equals(other.description.traits())
                && (description == other.description || description.traits().isEmpty())
                && (candidates.size() == 1 ? other.candidates.size() == 1 : candidates.equals(other.candidates));
    }

    /** Returns how much a fault counts in this release; nothing if it is none there. */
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
     * Says which of the candidates refuse a fault; empty if all of them do, or none.
     *
     * @param hasTheRule whether the rule takes part in a release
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

    /** Writes a run of neighbours among all as "first to last". */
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
    public boolean isAssumed() {
        return candidates.size() > 1;
    }

    @Override
    public String describe() {
        return description.title() + (basis.isEmpty() ? "" : ", " + basis);
    }
}
