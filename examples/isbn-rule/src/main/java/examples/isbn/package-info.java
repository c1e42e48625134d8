/** A rule that is a plain component. */
@NullMarked
package examples.isbn;

import org.jspecify.annotations.NullMarked;
