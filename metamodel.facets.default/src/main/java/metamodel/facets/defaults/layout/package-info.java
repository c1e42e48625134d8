/** Names, descriptions, order, and hints for a viewer. */
@NullMarked
package metamodel.facets.defaults.layout;

import org.jspecify.annotations.NullMarked;
