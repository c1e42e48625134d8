package metamodel.facets.defaults.objects;

import static metamodel.support.Models.sorts;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import metamodel.api.MetaModelService;
import metamodel.api.spec.BeanSort;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class UnannotatedObjectsTest {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";

    @Test
    public void plainClassesAreEntitiesOnlyWhereTheHeaderAsks() {
        TestDomain domain = Shop.isis("@ViewModel class Basket {} class Book {} class Failure extends Exception {}");

        assertThat(sorts(domain.build())).containsOnlyKeys("Basket");
        assertThat(sorts(domain.withFile(MANIFEST, MetaModelService.DOMAIN_HEADER + ": shop;unannotated=true\n")
                        .build()))
                .containsOnly(Map.entry("Basket", BeanSort.VIEW_MODEL), Map.entry("Book", BeanSort.ENTITY));
    }
}
