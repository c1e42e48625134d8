/** The Isis programming model, and the names and checks that its conventions share. */
@NullMarked
package metamodel.facets.defaults;

import org.jspecify.annotations.NullMarked;
