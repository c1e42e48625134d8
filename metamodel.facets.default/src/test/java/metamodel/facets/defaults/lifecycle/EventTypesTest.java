package metamodel.facets.defaults.lifecycle;

import static metamodel.support.Models.hints;
import static org.assertj.core.api.Assertions.assertThat;

import metamodel.support.Shop;
import metamodel.testing.TestModel;
import org.junit.Test;

public class EventTypesTest {

    @Test
    public void aMemberTakesTheEventOfItsClassOrNoneIfThoseAreOff() {
        TestModel model = Shop.isis("""
                class Changed extends org.apache.isis.applib.events.domain.ActionDomainEvent<Object> {}
                @DomainObject(nature = Nature.VIEW_MODEL, actionDomainEvent = Changed.class) class Book { public void lend() {} }
                @ViewModel class Film { public void lend() {} }""")
                .setting("isis.applib.annotation.action.domain_event.postForDefault", "false")
                .build();

        assertThat(hints(model, "Book#lend()")).containsEntry("domainEvent", "shop.Changed");
        assertThat(hints(model, "Film#lend()")).containsEntry("domainEvent", "none");
    }
}
