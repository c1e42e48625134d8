/** A client of the model. */
@NullMarked
package examples.catalogue;

import org.jspecify.annotations.NullMarked;
