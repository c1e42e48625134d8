package metamodel.api.facets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import org.jspecify.annotations.Nullable;

/**
 * What each annotation of a property or parameter says about its constraints. One of them wins and becomes, for
 * example, the {@link MandatoryFacet}. Rules use this facet to find those that disagree.
 *
 * @param statements in the order in which they were read
 * @since 1.1
 */
public record StatedConstraintsFacet(List<Statement> statements) implements Facet {
    /** Facets that were made lately, by a hash. Most elements state the same few constraints, and can share one facet. */
    private static final @Nullable StatedConstraintsFacet[] RECENT = new StatedConstraintsFacet[251];

    /** Copies the list. */
    public StatedConstraintsFacet {
        statements = List.copyOf(statements);
    }

    /** What can be constrained. Later versions may add constants. */
    public enum Constraint {
        /** 1 if a value is required, and 0 if it is not. */
        REQUIRED,
        /** The most characters. */
        MAX_LENGTH,
        /** The most digits in all. */
        TOTAL_DIGITS,
        /** The most digits after the point. */
        FRACTION_DIGITS
    }

    /** The kind of annotation that states a constraint. Later versions may add constants. */
    public enum Origin {
        /** {@code @Property} or {@code @Parameter}. */
        MEMBER,
        /** {@code @Nullable}. */
        NULLABLE,
        /** The annotation of a member or parameter whose type is primitive, and so cannot be empty. */
        PRIMITIVE,
        /** {@code @Digits} or {@code @ValueSemantics}. */
        DIGITS,
        /** JAXB's {@code @XmlElement}. */
        XML_ELEMENT,
        /** JDO's {@code @Column}. */
        JDO_COLUMN,
        /** JPA's {@code @Column} or {@code @JoinColumn}. */
        JPA_COLUMN;

        /** Tells whether this is a persistence mapping. */
        public boolean isColumn() {
            return this == JDO_COLUMN || this == JPA_COLUMN;
        }
    }

    /**
     * What one annotation says about one constraint.
     *
     * @param constraint what is constrained
     * @param value the limit
     * @param origin the kind of annotation
     * @param annotation the annotation as a message names it, such as {@code @Column}
     */
    public record Statement(Constraint constraint, int value, Origin origin, String annotation) {
        // Written out because the generated methods of a record are slow on their first call, which every check would
        // make.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Statement that
                    && constraint == that.constraint
                    && value == that.value
                    && origin == that.origin
                    && Objects.equals(annotation, that.annotation);
        }

        @Override
        public int hashCode() {
            return Objects.hash(constraint, value, origin, annotation);
        }
    }

    /** Adds a statement to those that an element has already. */
    public static void appendTo(FacetHolder holder, Statement statement) {
        StatedConstraintsFacet earlier = holder.getFacet(StatedConstraintsFacet.class);
        Statement[] all = earlier == null
                ? new Statement[1]
                : earlier.statements.toArray(new Statement[earlier.statements.size() + 1]);
        all[all.length - 1] = statement;
        holder.addFacet(shared(all));
    }

    /** Threads may overwrite each other's entries, which costs only some sharing. */
    private static StatedConstraintsFacet shared(Statement[] statements) {
        int slot = Math.floorMod(Arrays.hashCode(statements), RECENT.length);
        StatedConstraintsFacet recent = RECENT[slot];
        if (recent == null || !recent.statements.equals(Arrays.asList(statements))) {
            recent = new StatedConstraintsFacet(List.of(statements));
            RECENT[slot] = recent;
        }
        return recent;
    }

    /** Returns what an element's annotations say about one constraint. */
    public static List<Statement> about(FacetHolder holder, Constraint constraint) {
        StatedConstraintsFacet facet = holder.getFacet(StatedConstraintsFacet.class);
        if (facet == null) {
            return List.of();
        }
        List<Statement> found = new ArrayList<>();
        for (Statement each : facet.statements) {
            if (each.constraint == constraint) {
                found.add(each);
            }
        }
        return List.copyOf(found);
    }
}
