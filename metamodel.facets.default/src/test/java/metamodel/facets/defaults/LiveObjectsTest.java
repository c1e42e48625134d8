package metamodel.facets.defaults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.inject.Inject;
import metamodel.api.Revision;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.DuplicateActionFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Veto;
import metamodel.api.spec.VetoException;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import metamodel.testing.TestModel;
import org.apache.isis.applib.annotation.Action;
import org.apache.isis.applib.annotation.CollectionLayout;
import org.apache.isis.applib.annotation.DomainObject;
import org.apache.isis.applib.annotation.DomainService;
import org.apache.isis.applib.annotation.Editing;
import org.apache.isis.applib.annotation.Nature;
import org.apache.isis.applib.annotation.Parameter;
import org.apache.isis.applib.annotation.SemanticsOf;
import org.junit.Test;

/** Tests the facets on live objects, by making the calls that a viewer would make. */
public class LiveObjectsTest {
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Limits {
        long most();

        double rate() default 0.5;

        int[] steps();

        Class<?> kind() default String.class;
    }

    public enum Size {
        SMALL {},
        EXTRA_LARGE
    }

    @DomainService
    public static class Stock {
        @Inject
        Till till;
    }

    @DomainService
    public static class Scales {
        final boolean injected;

        public Scales() {
            injected = false;
        }

        @Inject
        public Scales(Stock stock) {
            injected = true;
        }
    }

    /** Its second service is missing, which shows only after the first has been given this one. */
    @DomainService
    public static class Lorry {
        @Inject
        Driver driver;

        @Inject
        Runnable engine;
    }

    @DomainService
    public static class Driver {
        @Inject
        Lorry lorry;
    }

    @DomainService
    public static class Till {
        @Inject
        Stock stock;
    }

    @Limits(
            most = 1L << 40,
            steps = {1, 2})
    @DomainObject(nature = Nature.VIEW_MODEL, editing = Editing.ENABLED)
    public static class Crate {
        @Inject
        Stock stock;

        boolean stockedWhenCreated;
        private long weight;

        public void created() {
            stockedWhenCreated = stock != null;
        }

        public long getWeight() {
            return weight;
        }

        public void setWeight(long weight) {
            this.weight = weight;
        }

        public Size getSize() {
            return Size.SMALL;
        }

        @CollectionLayout(sortedBy = Backwards.class)
        public List<String> getTags() {
            return List.of("a", "c", "b");
        }

        public int pack(Set<String> names, Size[] sizes) {
            return names.size() + sizes.length;
        }

        public void label(@Parameter(maxLength = 2, regexPattern = "[a-z]+") String code, String note) {}
    }

    public static class Backwards implements Comparator<String> {
        @Override
        public int compare(String one, String other) {
            return other.compareTo(one);
        }
    }

    @Action(semantics = SemanticsOf.SAFE)
    public static class Volume {
        public Volume(Crate crate) {}

        public int act() {
            return 1;
        }
    }

    private final TestModel model =
            TestDomain.of(LiveObjectsTest.class).with(Shop.AcceptsAll.class).build();
    private final ObjectSpecification spec = model.type("Crate");
    private final Crate crate = new Crate();

    @Test
    public void aNewObjectHasItsServicesWhenItIsCreated() {
        Crate made = (Crate) spec.newInstance();
        assertThat(made.stockedWhenCreated).isTrue();
        assertThat(made.stock).isSameAs(model.type("Stock").getService()).isSameAs(made.stock.till.stock);
        assertThatThrownBy(spec::getService).hasMessageContaining("no domain service");
    }

    @Test
    public void anyObjectHasATypeAndATitle() {
        Revision revision = model.revision();
        assertThat(revision.getSpecificationOf(new Crate() {
                            @Override
                            public String toString() {
                                return "proxy";
                            }
                        })
                        .map(ObjectSpecification::getBeanSort))
                .contains(BeanSort.VIEW_MODEL);
        assertThat(revision.getSpecificationOf(Size.SMALL)).contains(model.type("Size"));
        assertThat(Stream.of("hi", 42, Size.EXTRA_LARGE, List.of()).map(revision::titleOf))
                .containsExactly("hi", "42", "Extra Large", "[]");
        assertThat(revision.getSpecification(String.class).orElseThrow().getTitle("hi"))
                .isEqualTo("hi");
    }

    @Test
    public void aPropertyParsesItsValues() {
        assertThat(spec.getProperty("weight").orElseThrow().parse(crate, "7")).isEqualTo(7L);
        assertThat(spec.getProperty("weight").orElseThrow().getValueClass(crate))
                .isEqualTo(long.class);
        assertThat(spec.getProperty("size").orElseThrow().parse(crate, "extra large"))
                .isEqualTo(Size.EXTRA_LARGE);
        assertThatThrownBy(() -> spec.getProperty("size").orElseThrow().parse(crate, "huge"))
                .isInstanceOf(VetoException.class)
                .hasMessageContaining("SMALL, EXTRA_LARGE");
    }

    @Test
    public void aListWillDoForASetOrAnArray() {
        assertThat(spec.getAction("pack").orElseThrow().invoke(crate, List.of("a", "a"), List.of(Size.SMALL)))
                .isEqualTo(2);
        assertThat(spec.getAction("pack").orElseThrow().invokeUnchecked(crate, List.of("a", "a"), List.of(Size.SMALL)))
                .isEqualTo(2);
    }

    @Test
    public void aValueOfTheWrongTypeIsVetoedAndANarrowerNumberIsNot() {
        assertThat(spec.getAction("pack").orElseThrow().getVetoes(crate, List.of(1), "small"))
                .map(Veto::reason)
                .containsExactly("'Names' takes String, not Integer", "'Sizes' takes several values, not one String");
        OneToOneAssociation weight = spec.getProperty("weight").orElseThrow();
        assertThat(weight.isValid(crate, 1.5).reason()).isEqualTo("'Weight' takes long, not Double");
        assertThat(weight.getVetoes(crate, 3)).isEmpty();
    }

    @Test
    public void aRefusalHasEveryReasonWithItsParameter() {
        assertThatThrownBy(() -> spec.getAction("label").orElseThrow().invoke(crate, "123", null))
                .isInstanceOfSatisfying(
                        VetoException.class,
                        refusal -> assertThat(refusal.getVetoes())
                                .map(veto -> veto.element().toString().replaceFirst(".*#", ""))
                                .containsExactly("label()[0]", "label()[0]", "label()[1]"));
    }

    @Test
    public void aCollectionIsSortedAndADuplicateActionMarked() {
        assertThat(spec.getCollection("tags").orElseThrow().get(crate)).containsExactly("c", "b", "a");
        assertThat(spec.streamMembers().filter(member -> member.containsFacet(DuplicateActionFacet.class)))
                .containsExactly(spec.getAction("volume").orElseThrow());
    }

    @Test
    public void attributesOfEveryTypeComeWithTheirDefaults() {
        AnnotationInfo limits =
                spec.getClassInfo().getAnnotation(Limits.class.getName()).orElseThrow();
        assertThat(limits.getValue("most", Long.class)).contains(1L << 40);
        assertThat(limits.getValue("rate", Double.class)).contains(0.5);
        assertThat(limits.getValues("steps", Integer.class)).containsExactly(1, 2);
        assertThat(limits.getValue("kind", ClassInfo.class).map(ClassInfo::getName))
                .contains("java.lang.String");
        assertThat(limits.getValue("most", String.class)).isEmpty();
    }

    @Test
    public void aServiceIsMadeByItsMarkedConstructor() {
        assertThat(((Scales) model.type("Scales").getService()).injected).isTrue();
    }

    @Test
    public void aServiceThatHoldsAnUnfinishedOneIsNotKept() {
        assertThatThrownBy(model.type("Lorry")::getService).hasMessageContaining("java.lang.Runnable");
        assertThatThrownBy(model.type("Driver")::getService).hasMessageContaining("java.lang.Runnable");
    }
}
