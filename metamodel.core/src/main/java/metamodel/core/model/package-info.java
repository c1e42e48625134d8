/** The elements of a model, and what they do with live objects. */
@NullMarked
package metamodel.core.model;

import org.jspecify.annotations.NullMarked;
