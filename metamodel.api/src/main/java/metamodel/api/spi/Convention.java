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

    /** What it is part of: programming models, their {@linkplain ModelDefinition#getBases() bases}, releases, or
     * {@linkplain Release#has traits} of releases. None means all. */
    String[] models() default {};

    /** Further names under which configuration may refer to it, such as the Isis classes that it stands for. */
    String[] aliases() default {};

    /**
     * Names that it had in earlier versions. Unlike an alias, each of them excludes the whole component.
     *
     * @since 1.1
     */
    String[] formerNames() default {};

    /** Whether it stays out until {@code isis.reflector.facets.include} names it. */
    boolean optional() default false;
}
