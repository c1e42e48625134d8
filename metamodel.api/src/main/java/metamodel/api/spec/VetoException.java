package metamodel.api.spec;

import java.util.List;
import java.util.stream.Collectors;

/** A checked change or invocation was refused, and nothing has changed. */
public final class VetoException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Identifier identifier;
    private final String reason;
    private final transient List<Veto> vetoes;

    /** Says which member refused, and why. */
    public VetoException(Identifier identifier, String reason) {
        this(identifier, List.of(new Veto(identifier, reason)));
    }

    /**
     * Says which member refused, with one or more reasons.
     *
     * @since 1.1
     */
    public VetoException(Identifier identifier, List<Veto> vetoes) {
        super(identifier + ": " + vetoes.stream().map(Veto::reason).collect(Collectors.joining("; ")));
        this.identifier = identifier;
        this.reason = vetoes.get(0).reason();
        this.vetoes = List.copyOf(vetoes);
    }

    /** Returns the member that refused. */
    public Identifier getIdentifier() {
        return identifier;
    }

    /** Returns the first reason, fit to be shown to a user. */
    public String getReason() {
        return reason;
    }

    /**
     * Returns every reason, each with its member or parameter.
     *
     * @since 1.1
     */
    public List<Veto> getVetoes() {
        return vetoes;
    }
}
