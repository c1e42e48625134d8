package metamodel.api.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import metamodel.api.spec.Release;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Gives an extension component its {@code metamodel.*} service properties. All are optional.
 */
@ComponentPropertyType
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Convention {
    /** The beginning of the property names. */
    String PREFIX_ = "metamodel.";

    /** When a factory or post-processor runs. */
    FacetProcessingOrder phase() default FacetProcessingOrder.EXTENSIONS;

    /**
     * The programming models, {@linkplain ModelDefinition#getBases() bases}, releases or
     * {@linkplain Release#has traits} of releases for which the extension runs. If this is empty, it runs for all.
     */
    String[] models() default {};

    /**
     * Further names under which configuration may refer to it, such as the Isis classes that it stands for. The full
     * name of an application's own {@linkplain metamodel.api.spec.Application#getRefiners refiner} declares that this
     * extension does that one's work.
     */
    String[] aliases() default {};

    /**
     * The names that the component had in earlier versions. Excluding any one of them in configuration excludes the
     * component, whereas aliases exclude it only when all of them are excluded.
     *
     * @since 1.1
     */
    String[] formerNames() default {};

    /**
     * Whether the extension is opt-in, and so left out of the programming model unless
     * {@code isis.reflector.facets.include} names it.
     */
    boolean optional() default false;

    /**
     * Whether what a post-processor does follows from the model alone. The runtime runs it again only when something that
     * it read has changed.
     *
     * @since 1.2
     */
    boolean pure() default false;

    /**
     * Whether a post-processor is pure, and changes only the type that it is given. The runtime shows it the types in any
     * order and several at once, and shows it a type again only when something that it read for that type has changed. It
     * sees other types as the post-processor before it left them, and must read them on the thread that calls it. It is
     * also given a mixin's target that is outside the domain.
     *
     * @since 1.2
     */
    boolean local() default false;
}
