/** Layout files: the pages of objects, the menus, and the columns of tables. */
@NullMarked
package metamodel.facets.defaults.grid;

import org.jspecify.annotations.NullMarked;
