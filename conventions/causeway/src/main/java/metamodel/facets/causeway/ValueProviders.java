package metamodel.facets.causeway;

import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.Application;
import metamodel.api.spec.Bean;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.api.spi.ProcessClassContext;
import org.osgi.service.component.annotations.Component;

/** Makes {@code T} and its subclasses value types if the application has a bean that is a {@code ValueSemanticsProvider<T>}. */
@Component(property = "service.ranking:Integer=10")
@Convention(phase = FacetProcessingOrder.OBJECT_SORTS, pure = true, models = "value-semantics")
public final class ValueProviders implements FacetFactory, ObjectSpecificationPostProcessor {
    private static final String SEMANTICS = Isis.APPLIB + "value.semantics.ValueSemantics";

    /** The methods of a provider are no members, and neither are those of its base classes. */
    @Override
    public void process(ProcessClassContext context) {
        if (context.isInDomain() && isProvider(context.getCls())) {
            boolean component = TypeKinds.sortOf(context.getFacetHolder()) == BeanSort.BEAN;
            if (component || context.getCls().isAbstract()) {
                context.addFacet(new SortFacet(BeanSort.BEAN, component));
            }
        }
    }

    /** Does all its work on the first type, since a provider need not be in the model. */
    @Override
    public void postProcess(ObjectSpecification spec, ObjectSpecificationPostProcessor.Context context) {
        MetaModel model = spec.getMetaModel();
        if (spec == model.getSpecifications().get(0)) {
            providedBy(model)
                    .forEach(type -> Stream.of(
                                    model.getSpecification(type).stream(),
                                    model.getSpecifications().stream(),
                                    model.getLibrarySpecifications().stream())
                            .flatMap(specs -> specs)
                            .filter(each -> each.lookupFacet(SortFacet.class)
                                    .filter(sort -> sort.discovered() || sort.sort() == BeanSort.VALUE)
                                    .isEmpty())
                            .filter(each -> each.getClassInfo().isSubtypeOf(type.getName()) && !each.isAbstract())
                            .forEach(value -> value.addFacet(new SortFacet(BeanSort.VALUE, false))));
        }
    }

    /** The framework's own value types are known by name. Without a scanner, every component counts. */
    private static Stream<ClassInfo> providedBy(MetaModel model) {
        Application application = model.getApplication();
        Stream<Bean> beans = application == Application.NONE
                ? model.getSpecifications().stream()
                        .filter(spec -> spec.getBeanSort() == BeanSort.BEAN && !spec.isAbstract())
                        .map(spec -> new Bean(spec.getFullIdentifier(), spec.getClassInfo(), null))
                : application.getBeans().stream();
        return beans.filter(bean ->
                        (bean.factory() != null || !application.isOfFramework(bean.type())) && isProvider(bean.type()))
                .flatMap(bean -> valueTypeOf(bean).stream());
    }

    private static Optional<ClassInfo> valueTypeOf(Bean bean) {
        Stream<TypeInfo> ofFactory = Stream.ofNullable(bean.factory()).map(MethodInfo::getReturnType);
        Stream<TypeInfo> ofClass = bean.type().getMethods().stream()
                .filter(method -> method.getName().equals("getCorrespondingClass"))
                .map(MethodInfo::getReturnType);
        return Stream.concat(ofClass, ofFactory)
                .flatMap(type -> type.getArguments().stream().limit(1))
                .map(TypeInfo::getRawClass)
                .filter(type -> !type.getName().equals("java.lang.Object"))
                .findFirst();
    }

    private static boolean isProvider(ClassInfo type) {
        return type.isSubtypeOf(SEMANTICS + "Provider") || type.isSubtypeOf(SEMANTICS + "Abstract");
    }
}
