/** The rules that Causeway has and Isis has not, or has in another form. */
@NullMarked
package metamodel.facets.causeway.rules;

import org.jspecify.annotations.NullMarked;
