/** Methods that support a member, a parameter or a whole object, and are known by their names. */
@NullMarked
package metamodel.facets.defaults.supporting;

import org.jspecify.annotations.NullMarked;
