/** Decides which methods are properties, collections and actions, and reads their annotations. */
@NullMarked
package metamodel.facets.defaults.members;

import org.jspecify.annotations.NullMarked;
