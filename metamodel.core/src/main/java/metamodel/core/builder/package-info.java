/** Runs a programming model over a domain: introspects, post-processes and validates. */
@NullMarked
package metamodel.core.builder;

import org.jspecify.annotations.NullMarked;
