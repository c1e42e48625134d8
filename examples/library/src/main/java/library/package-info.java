/** A lending library, written as any Isis domain is. */
@NullMarked
package library;

import org.jspecify.annotations.NullMarked;
