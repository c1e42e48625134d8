package metamodel.api.facets;

import java.util.List;
import metamodel.api.spec.Facet;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.MetaModel;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Lays out the menus. The model asks the first of its types that has this facet.
 *
 * @since 1.1
 */
@ConsumerType
public interface MenuBarsFacet extends Facet {
    /** Returns the menu bars. */
    List<LayoutNode> layOut(MetaModel model);

    @Override
    default Class<? extends Facet> facetType() {
        return MenuBarsFacet.class;
    }
}
