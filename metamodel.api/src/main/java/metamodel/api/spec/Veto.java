package metamodel.api.spec;

/**
 * One reason for a refusal.
 *
 * @param element the type, member or parameter that it is about
 * @param reason the reason, fit to be shown to a user
 *
 * @since 1.1
 */
public record Veto(Identifier element, String reason) {}
