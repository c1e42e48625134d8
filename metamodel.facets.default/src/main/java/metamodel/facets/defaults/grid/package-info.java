/** Reads and checks the layout files, which arrange object pages, menus and table columns. */
@NullMarked
package metamodel.facets.defaults.grid;

import org.jspecify.annotations.NullMarked;
