/** How one object shows: its title, icon, CSS class and parent. */
@NullMarked
package metamodel.facets.defaults.titles;

import org.jspecify.annotations.NullMarked;
