/** Conventions for whole classes: their sort (entity, view model, service or mixin), object type and annotations. */
@NullMarked
package metamodel.facets.defaults.objects;

import org.jspecify.annotations.NullMarked;
