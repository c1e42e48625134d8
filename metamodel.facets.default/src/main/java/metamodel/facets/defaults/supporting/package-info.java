/**
 * Finds supporting methods: those such as {@code hideTitle()} whose names tie them to a member, a parameter or the
 * whole object.
 */
@NullMarked
package metamodel.facets.defaults.supporting;

import org.jspecify.annotations.NullMarked;
