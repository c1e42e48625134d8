/** Which methods are members, and what their annotations demand. */
@NullMarked
package metamodel.facets.defaults.members;

import org.jspecify.annotations.NullMarked;
