/** Value types, and what properties and parameters take from their types. */
@NullMarked
package metamodel.facets.defaults.values;

import org.jspecify.annotations.NullMarked;
