/**
 * Finds out which bundles take part in the model, which are expected to start soon, and which are deployed but idle.
 */
@NullMarked
package metamodel.core.bundles;

import org.jspecify.annotations.NullMarked;
