package metamodel.facets.defaults.objects;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.BoundedFacet;
import metamodel.api.facets.EditingFacet;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.junit.Test;

public class DomainObjectAnnotationTest {

    @Test
    public void editingFollowsTheAnnotationAndThenTheSetting() {
        TestDomain domain = Shop.isis("""
                @DomainObject(nature = Nature.VIEW_MODEL) class Book {}
                @DomainObject(nature = Nature.VIEW_MODEL, editing = Editing.DISABLED, editingDisabledReason = "Sold") class Film {}""");
        TestModel editable = domain.setting("isis.applib.annotation.domain-object.editing", "true")
                .build();

        assertThat(domain.build().facet("Book", EditingFacet.class)).contains(new EditingFacet("Disabled"));
        assertThat(editable.facet("Book", EditingFacet.class)).contains(EditingFacet.ENABLED);
        assertThat(editable.facet("Film", EditingFacet.class)).contains(new EditingFacet("Sold"));
    }

    @Test
    public void boundingAndTheRepositoryBecomeFacets() {
        TestModel model = Shop.isis("""
                @DomainObject(nature = Nature.VIEW_MODEL, bounding = Bounding.BOUNDED, autoCompleteRepository = Books.class)
                class Book {}
                @DomainService class Books { public List<Book> autoComplete(@MinLength(3) String text) {...} }""").build();

        assertThat(model.facet("Book", BoundedFacet.class)).isPresent();
        assertThat(model.facet("Book", AutoCompleteFacet.class).map(AutoCompleteFacet::minLength))
                .contains(3);
    }
}
