/** Reads the descriptions of framework releases, and finds out which one a domain is written for. */
@NullMarked
package metamodel.core.release;

import org.jspecify.annotations.NullMarked;
