/** The immutable states of types, and the handles through which a model shows them. */
@NullMarked
package metamodel.core.model;

import org.jspecify.annotations.NullMarked;
