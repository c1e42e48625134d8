package metamodel.api.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Gives a component that raises deficiencies its {@code metamodel.rule.*} service properties. Without it the id is made
 * from the component's name: {@code IsbnIsCapitalised} raises {@code isbn-is-capitalised}.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Rule {
    /** The beginning of the property names. */
    String PREFIX_ = "metamodel.rule.";

    /** The id by which reports, baselines and configuration know the rule. */
    String id();

    /** What the rule demands, in a sentence. */
    String description() default "";

    /**
     * Whether the rule's findings follow from the model alone: it keeps no state, and does not look at what other rules
     * have raised. The runtime runs such a rule beside others, and does not run it again until the model changes.
     *
     * @since 1.1
     */
    boolean pure() default false;

    /**
     * Whether the rule is pure, and a visitor that checks each type by itself. The runtime shows it the types in any order
     * and several at once, ignores what it returns, and shows it a type again only when something that it read for that
     * type has changed. It may read other types, on the thread that calls it.
     *
     * @since 1.2
     */
    boolean local() default false;
}
