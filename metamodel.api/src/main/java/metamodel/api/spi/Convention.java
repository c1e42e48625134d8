package metamodel.api.spi;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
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

    /** The programming models, or {@linkplain ModelDefinition#getBases() bases}, that it is part of; none means all. */
    String[] models() default {};

    /** Further names under which configuration may refer to it, such as the Isis classes that it stands for. */
    String[] aliases() default {};

    /** Whether it stays out until {@code isis.reflector.facets.include} names it. */
    boolean optional() default false;
}
