/** Mixins, and the members that they contribute. */
@NullMarked
package metamodel.facets.defaults.mixins;

import org.jspecify.annotations.NullMarked;
