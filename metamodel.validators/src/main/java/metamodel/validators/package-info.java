/** The built-in rules, one component each. A message says what is wrong, and on its next line how to fix it. */
@NullMarked
package metamodel.validators;

import org.jspecify.annotations.NullMarked;
