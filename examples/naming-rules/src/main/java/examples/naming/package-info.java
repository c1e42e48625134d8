/** A rule that a refiner registers. */
@NullMarked
package examples.naming;

import org.jspecify.annotations.NullMarked;
