/** The Causeway programming model: the conventions that it shares with Isis, respelled, and those that are its own. */
@NullMarked
package metamodel.facets.causeway;

import org.jspecify.annotations.NullMarked;
