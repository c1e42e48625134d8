/** Links class files into the views of the API, and binds those to loaded classes when behaviour needs them. */
@NullMarked
package metamodel.core.link;

import org.jspecify.annotations.NullMarked;
