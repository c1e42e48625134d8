package metamodel.facets.defaults.layout;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.facets.BookmarkableFacet;
import metamodel.api.facets.CssClassFacet;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.facets.HiddenAnywhereFacet;
import metamodel.api.facets.HiddenFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.MultiLineFacet;
import metamodel.api.facets.NamedFacet;
import metamodel.api.facets.NotContributedFacet;
import metamodel.api.facets.PluralFacet;
import metamodel.api.facets.SortedByFacet;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Where;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/**
 * Reads the layout annotations, such as {@code @PropertyLayout}. One factory reads them all because their attributes
 * have the same names.
 */
@Component
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        models = Isis.SHARED,
        aliases = {
            Isis.FACETS + "object.domainobjectlayout.DomainObjectLayoutFacetFactory",
            Isis.FACETS + "object.domainservicelayout.DomainServiceLayoutFacetFactory",
            Isis.FACETS + "properties.propertylayout.PropertyLayoutFacetFactory",
            Isis.FACETS + "actions.layout.ActionLayoutFacetFactory",
            Isis.FACETS + "collections.layout.CollectionLayoutFacetFactory",
            Isis.FACETS + "param.layout.ParameterLayoutFacetFactory"
        })
public final class Layouts implements FacetFactory {
    private record FixedCssClass(String value) implements CssClassFacet {
        @Override
        public String cssClass(Interaction interaction) {
            return value;
        }

        @Override
        public String toString() {
            return "styled with the CSS class '" + value + "'";
        }
    }

    /**
     * Reads the {@code hidden} attribute. {@code @Property}, {@code @Collection} and {@code @Action} have it too. They
     * are read in an earlier phase, so their value wins over the layout annotation's.
     */
    public static void addHidden(ProcessContext context, AnnotationInfo annotation) {
        if (annotation.getString("hidden").filter("ANYWHERE"::equals).isPresent()) {
            context.addFacet(new HiddenAnywhereFacet());
        }
        Isis.stated(annotation, "hidden")
                .filter(place -> !context.getFacetHolder().containsFacet(HiddenFacet.class))
                .map(place -> place.equals("ANYWHERE") ? Where.EVERYWHERE.name() : place)
                .flatMap(place -> Stream.of(Where.values())
                        .filter(where -> where.name().equals(place))
                        .findFirst())
                .ifPresent(where -> context.addFacet(new HiddenFacet(where)));
    }

    @Override
    public void process(ProcessClassContext context) {
        read(context, Isis.ANNOTATION + "DomainServiceLayout", "DomainServiceLayoutFacetFactory");
        for (String type : List.of(Isis.ANNOTATION + "DomainObjectLayout", Isis.ANNOTATION + "ViewModelLayout")) {
            read(context, type, "DomainObjectLayoutFacetFactory").ifPresent(layout -> {
                layout.getString("plural")
                        .or(() -> layout.getString("named").map(NaturalNames::pluralOf))
                        .ifPresent(plural -> context.addFacet(new PluralFacet(plural)));
                layout.getString("cssClass")
                        .filter(value -> !context.getFacetHolder().containsFacet(CssClassFacet.class))
                        .ifPresent(value -> context.addFacet(new FixedCssClass(value)));
            });
        }
    }

    @Override
    public void process(ProcessMethodContext context) {
        // A mixin's main method has the form of an action even if it becomes a property or a collection, so all three
        // layout annotations are read on it.
        boolean any = context.getFeatureType() == FeatureType.ACTION || context.isMixinMain();
        if (any || context.getFeatureType() == FeatureType.PROPERTY) {
            read(context, Isis.PROPERTY_LAYOUT, "PropertyLayoutFacetFactory");
        }
        if (any) {
            read(context, Isis.ACTION_LAYOUT, "ActionLayoutFacetFactory")
                    .ifPresent(layout -> addActionMarkers(context, layout));
        }
        if (any || context.getFeatureType() == FeatureType.COLLECTION) {
            read(context, Isis.COLLECTION_LAYOUT, "CollectionLayoutFacetFactory")
                    .flatMap(layout -> layout.getClass("sortedBy"))
                    .filter(type -> !type.getName().equals("java.util.Comparator"))
                    .ifPresent(type -> context.addFacet(new SortedByFacet(type)));
        }
    }

    private static void addActionMarkers(ProcessMethodContext context, AnnotationInfo layout) {
        if (Isis.stated(layout, "bookmarking")
                .filter(policy -> !policy.equals("NEVER"))
                .isPresent()) {
            context.addFacet(new BookmarkableFacet());
        }
        if (layout.getString("contributed").filter("AS_NEITHER"::equals).isPresent()) {
            context.addFacet(new NotContributedFacet());
        }
    }

    @Override
    public void processParams(ProcessParameterContext context) {
        read(context, Isis.ANNOTATION + "ParameterLayout", "ParameterLayoutFacetFactory");
    }

    private static Optional<AnnotationInfo> read(ProcessContext context, String type, String alias) {
        Optional<AnnotationInfo> found = context.getAnnotation(type);
        if (found.isEmpty() || context.isExcluded(alias)) {
            return Optional.empty();
        }
        AnnotationInfo layout = found.get();
        layout.getString("named").ifPresent(name -> context.addFacet(new NamedFacet(name)));
        layout.getString("describedAs").ifPresent(text -> context.addFacet(new DescribedAsFacet(text)));
        layout.getInt("multiLine")
                .filter(lines -> lines > 1)
                .ifPresent(lines -> context.addFacet(new MultiLineFacet(lines)));
        addHidden(context, layout);
        Hints.addFrom(context, layout);
        return found;
    }
}
