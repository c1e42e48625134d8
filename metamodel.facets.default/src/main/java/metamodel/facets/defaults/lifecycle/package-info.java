/** Lifecycle callbacks, and the events, commands, publishing and auditing that configuration switches on. */
@NullMarked
package metamodel.facets.defaults.lifecycle;

import org.jspecify.annotations.NullMarked;
