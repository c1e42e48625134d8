/** Runs a programming model over a domain: introspects, post-processes and validates. */
@NullMarked
package metamodel.core.build;

import org.jspecify.annotations.NullMarked;
