package metamodel.core.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.DeficiencyFacet;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.InstalledFacet;
import metamodel.core.link.Membership;
import metamodel.core.work.BuildThread;
import org.jspecify.annotations.Nullable;

/**
 * The base of types, members and parameters. It is one model's handle on their facets, to which only an extension can
 * add, while a build is calling it.
 */
public abstract class Element implements FacetHolder {
    /** How many positions a member takes. No method has more parameters than fit. */
    static final int POSITIONS_PER_MEMBER = 1024;

    private final Model model;
    private final Identifier identifier;
    private Object[] facets;

    Element(Model model, Identifier identifier, Object[] facets) {
        this.model = model;
        this.identifier = identifier;
        this.facets = facets;
    }

    final Object[] facets() {
        return facets;
    }

    final void show(Object[] later) {
        facets = later;
    }

    /** Returns a number by which its type finds it, in any model that has the same members and perhaps more. */
    abstract int position();

    final Model model() {
        return model;
    }

    final boolean hasEqualFacets(Element other) {
        return FacetTable.haveEqualFacets(facets, other.facets);
    }

    abstract Optional<SourceLocation> locate(Identifier subject);

    abstract Specification specification();

    /**
     * Returns a missing supertype that could change what this element means. The element's faults are then only
     * warnings.
     */
    abstract Optional<ClassInfo> findUnseenType();

    /**
     * Tells whether the element is declared in a {@link Membership#GUEST} class, whose deficiencies are not reported.
     */
    abstract boolean isDeclaredInGuest();

    @Override
    public Identifier getIdentifier() {
        return identifier;
    }

    @Override
    @SuppressWarnings("unchecked") // the table checked the type when it took the facet
    public final <F extends Facet> @Nullable F getFacet(Class<F> type) {
        if (type == DeficiencyFacet.class) {
            return (F) model.deficienciesOf(this);
        }
        if (this instanceof Specification) {
            model.contents().noteFacet(type);
        }
        return (F) FacetTable.get(facets, type);
    }

    @Override
    public final Stream<Facet> streamFacets() {
        return Stream.concat(
                getInstalledFacets().stream().map(InstalledFacet::facet),
                Stream.ofNullable(model.deficienciesOf(this)));
    }

    @Override
    public final List<InstalledFacet> getInstalledFacets() {
        model.contents().noteType(specification().key());
        return FacetTable.asList(facets);
    }

    @Override
    public final void addFacet(Facet facet) {
        Extension running = BuildThread.runningExtension();
        if (running == null || model.stage().isAfter(Stage.POST_PROCESSING)) {
            throw new IllegalStateException(
                    "only a factory or post-processor can add a facet, on the thread that calls it");
        }
        if (facet instanceof DeficiencyFacet) {
            throw new IllegalArgumentException("raise a deficiency with DeficiencyFacet.appendTo");
        }
        specification().beginChange(running);
        facets = FacetTable.with(facets, facet, running);
    }

    @Override
    public final void addDeficiency(Identifier subject, Deficiency.Severity severity, String message) {
        raise("", subject, severity, message);
    }

    @Override
    public final void addFault(String fault, Identifier subject, String message) {
        if (!specification().isReached()) {
            return;
        }
        Optional<ClassInfo> unseen = findUnseenType();
        raise(
                fault,
                subject,
                unseen.isPresent() ? Deficiency.Severity.WARNING : Deficiency.Severity.ERROR,
                message
                        + unseen.map(type -> "\nunless " + type.getName() + ", which cannot be found, says otherwise")
                                .orElse(""));
    }

    private void raise(String fault, Identifier subject, Deficiency.Severity severity, String message) {
        Extension running = BuildThread.runningExtension();
        if (running == null || model.stage() == Stage.FROZEN) {
            throw new IllegalStateException("only an extension can raise a deficiency, on the thread that calls it");
        }
        if (!model.stage().isAfter(Stage.POST_PROCESSING)) {
            specification().beginChange(running);
        }
        model.add(new Finding(
                running,
                specification().key(),
                position(),
                fault,
                Objects.requireNonNull(subject),
                Objects.requireNonNull(severity),
                Objects.requireNonNull(message),
                null));
    }

    public final Optional<String> getDescription() {
        return lookupFacet(DescribedAsFacet.class).map(DescribedAsFacet::value);
    }

    @Override
    public final String toString() {
        return getIdentifier().toString();
    }
}
