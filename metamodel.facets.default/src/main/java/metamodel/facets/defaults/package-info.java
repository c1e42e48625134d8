/** The Isis programming model, and the helpers that its conventions share. */
@NullMarked
package metamodel.facets.defaults;

import org.jspecify.annotations.NullMarked;
