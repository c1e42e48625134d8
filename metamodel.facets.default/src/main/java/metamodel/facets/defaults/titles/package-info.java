/** How an object is presented: its title, icon, CSS class and navigable parent. */
@NullMarked
package metamodel.facets.defaults.titles;

import org.jspecify.annotations.NullMarked;
