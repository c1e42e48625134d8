/** The Causeway family, and the conventions that came after Isis 2.0.0-M3. The later Isis milestones have some of them. */
@NullMarked
package metamodel.facets.causeway;

import org.jspecify.annotations.NullMarked;
