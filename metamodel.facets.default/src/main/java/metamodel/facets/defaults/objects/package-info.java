/** What a class is, and what it is called in the store. */
@NullMarked
package metamodel.facets.defaults.objects;

import org.jspecify.annotations.NullMarked;
