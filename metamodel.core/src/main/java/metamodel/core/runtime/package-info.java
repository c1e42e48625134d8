/** Follows bundles, services and configuration, and publishes a revision for each change. */
@NullMarked
package metamodel.core.runtime;

import org.jspecify.annotations.NullMarked;
