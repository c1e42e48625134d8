/** Finds out which bundles take part, which are on their way back, and which were deployed but do nothing. */
@NullMarked
package metamodel.core.bundles;

import org.jspecify.annotations.NullMarked;
