package metamodel.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.spec.Consent;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.DeficiencyFacet;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.InstalledFacet;
import metamodel.core.work.BuildThread;
import org.jspecify.annotations.Nullable;

/** Holds facets and deficiencies, and takes them only from the extension that a build is running. */
public abstract class Element implements FacetHolder {
    private final Model model;
    private final Identifier identifier;
    private FacetTable facets = FacetTable.EMPTY;
    private @Nullable DeficiencyFacet deficiencies;

    Element(Model model, Identifier identifier) {
        this.model = model;
        this.identifier = identifier;
    }

    /** Starts this element off as a copy of another. What was wrong with a mixin is not repeated on its targets. */
    final void copyFrom(Element original) {
        facets = original.facets;
        deficiencies = original.identifier == identifier ? original.deficiencies : null;
    }

    final Model model() {
        return model;
    }

    final boolean sharesFacetsWith(Element other) {
        return facets == other.facets;
    }

    final List<Deficiency> deficiencies() {
        return deficiencies == null ? List.of() : deficiencies.deficiencies();
    }

    abstract Optional<SourceLocation> locate(Identifier subject);

    @Override
    public final Identifier getIdentifier() {
        return identifier;
    }

    @Override
    public final <F extends Facet> @Nullable F getFacet(Class<F> type) {
        return type.cast(type == DeficiencyFacet.class ? deficiencies : facets.get(type));
    }

    @Override
    public final Stream<Facet> streamFacets() {
        return Stream.concat(getInstalledFacets().stream().map(InstalledFacet::facet), Stream.ofNullable(deficiencies));
    }

    @Override
    public final List<InstalledFacet> getInstalledFacets() {
        return facets.asList();
    }

    @Override
    public final void addFacet(Facet facet) {
        Extension running = BuildThread.runningExtension();
        if (running == null || model.stage() != Model.Stage.BUILDING) {
            throw new IllegalStateException(
                    "only a factory or post-processor can add a facet, on the thread that calls it");
        }
        if (facet instanceof DeficiencyFacet) {
            throw new IllegalArgumentException("raise a deficiency with DeficiencyFacet.appendTo");
        }
        facets = facets.with(facet, running);
    }

    @Override
    public final void addDeficiency(Identifier subject, Deficiency.Severity severity, String message) {
        Extension running = BuildThread.runningExtension();
        if (running == null || model.stage() == Model.Stage.FROZEN) {
            throw new IllegalStateException("only an extension can raise a deficiency, on the thread that calls it");
        }
        model.rules()
                .severityOf(running.ruleId(), Objects.requireNonNull(severity))
                .ifPresent(counted -> {
                    List<Deficiency> all = new ArrayList<>(deficiencies());
                    if (all.stream()
                            .noneMatch(earlier -> earlier.message().equals(message)
                                    && earlier.element().equals(subject)
                                    && earlier.ruleId().equals(running.ruleId()))) {
                        all.add(new Deficiency(
                                running.ruleId(),
                                counted,
                                Objects.requireNonNull(subject),
                                Objects.requireNonNull(message),
                                locate(subject).orElse(null),
                                running));
                        deficiencies = new DeficiencyFacet(all);
                    }
                });
    }

    /** Returns the first objection among the facets of the given kind. */
    final <F> Consent ask(Class<F> kind, Function<F, @Nullable String> question) {
        for (InstalledFacet installed : facets.asList()) {
            String reason = kind.isInstance(installed.facet()) ? question.apply(kind.cast(installed.facet())) : null;
            if (reason != null) {
                return new Consent(reason);
            }
        }
        return Consent.ALLOWED;
    }

    public final Optional<String> getDescription() {
        return lookupFacet(DescribedAsFacet.class).map(DescribedAsFacet::value);
    }

    @Override
    public final String toString() {
        return identifier.toString();
    }
}
