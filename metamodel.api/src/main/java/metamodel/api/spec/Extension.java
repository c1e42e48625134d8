package metamodel.api.spec;

import java.util.List;

/**
 * Describes a factory, post-processor or validator of a programming model. It is plain data, so it does not keep the
 * extension's classes from being garbage collected.
 *
 * @param name the component's name, which by default is that of its class
 * @param bundle the symbolic name of its bundle
 * @param bundleVersion the version of its bundle
 * @param phase the name of the phase in which a factory or post-processor runs; empty for a validator
 * @param ruleId the id of the deficiencies that it raises
 * @param description what a rule demands, in a sentence; may be empty
 * @param aliases further names under which configuration may refer to it
 */
public record Extension(
        String name,
        String bundle,
        String bundleVersion,
        String phase,
        String ruleId,
        String description,
        List<String> aliases) {
    /** Copies the aliases. */
    public Extension {
        aliases = List.copyOf(aliases);
    }

    /** Returns the name and the bundle. */
    @Override
    public String toString() {
        return name + " (bundle " + bundle + " " + bundleVersion + ")";
    }
}
