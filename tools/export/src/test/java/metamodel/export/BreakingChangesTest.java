package metamodel.export;

import static org.assertj.core.api.Assertions.assertThat;

import metamodel.api.Revision;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.ValidatingFacet;
import metamodel.api.spec.Facet;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class BreakingChangesTest {
    /** Two facets that both print as {@code Checked[]}. */
    private static final class Note {
        record Checked() implements Facet {}
    }

    private record Checked() implements ValidatingFacet {
        @Override
        public String invalidates(Interaction interaction) {
            return "never good enough";
        }
    }

    private record Installs(Facet facet) implements FacetFactory {
        @Override
        public void process(ProcessMethodContext context) {
            context.addFacet(facet);
        }
    }

    @Test
    public void aNewConstraintBreaksThoughAnotherFacetPrintsAlike() {
        TestDomain noted = Shop.isis("@Entity class Book { public String getIsbn() {...} }")
                .withInstance(new Installs(new Note.Checked()));
        Revision earlier = noted.revision();
        Revision later = noted.withInstance(new Installs(new Checked())).revision();

        assertThat(Views.changes(later.diff(earlier), earlier, later))
                .contains("#isbn: now checked\n    BREAKING: a constraint is tightened");
    }
}
