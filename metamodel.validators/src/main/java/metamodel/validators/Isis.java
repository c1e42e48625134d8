package metamodel.validators;

/**
 * The names of Isis's annotations and packages. The rules use these for every release, and a programming model such as
 * Causeway's translates them into its own names.
 */
final class Isis {

    /**
     * The {@code models} value of a rule that applies to every release. Any other rule names its own id or a trait, and
     * applies to the releases that list it.
     */
    static final String SHARED = "applib";

    static final String APPLIB = "org.apache.isis.applib.";
    static final String ANNOTATION = APPLIB + "annotation.";
    static final String DOMAIN_OBJECT = ANNOTATION + "DomainObject";
    static final String DOMAIN_SERVICE = ANNOTATION + "DomainService";

    private Isis() {}
}
