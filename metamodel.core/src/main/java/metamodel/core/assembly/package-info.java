/** Chooses and orders the extensions that make up the programming model. */
@NullMarked
package metamodel.core.assembly;

import org.jspecify.annotations.NullMarked;
