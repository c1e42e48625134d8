package metamodel.facets.defaults.mixins;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.SortFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.InjectionPoints;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Works out a mixin's target type, its main method, and the id of the member that it contributes. */
@Component
@Convention(phase = FacetProcessingOrder.OBJECT_NAMING, models = Isis.SHARED)
public final class Mixins implements FacetFactory {
    private static final List<Map.Entry<String, String>> MAIN_METHODS = List.of(
            Map.entry(Isis.ACTION, "act"),
            Map.entry(Isis.PROPERTY, "prop"),
            Map.entry(Isis.COLLECTION, "coll"),
            Map.entry(Isis.ACTION_LAYOUT, "act"),
            Map.entry(Isis.PROPERTY_LAYOUT, "prop"),
            Map.entry(Isis.COLLECTION_LAYOUT, "coll"));

    @Override
    public void process(ProcessClassContext context) {
        SortFacet facet = context.getFacetHolder().getFacet(SortFacet.class);
        if (facet == null || facet.sort() != BeanSort.MIXIN) {
            return;
        }
        ClassInfo type = context.getCls();
        List<MethodInfo> constructors = type.getConstructors().stream()
                .filter(constructor -> Modifier.isPublic(constructor.getModifiers())
                        && constructor.getParameters().size() == 1)
                .toList();
        if (constructors.size() == 1) {
            context.addFacet(new MixinFacet(
                    constructors.get(0),
                    mainMethodOf(type),
                    memberIdOf(type.getSimpleName()),
                    InjectionPoints.of(type)));
        }
    }

    private static String mainMethodOf(ClassInfo type) {
        Predicate<String> named = name -> !name.equals("$$");
        return type.getAnnotation(Isis.DOMAIN_OBJECT)
                .flatMap(annotation -> annotation.getString("mixinMethod"))
                .filter(named)
                .or(() -> type.getAnnotation(Isis.MIXIN)
                        .flatMap(annotation -> annotation.getString("method"))
                        .filter(named))
                .or(() -> type.getDeclaredAnnotations().stream()
                        .flatMap(written -> MAIN_METHODS.stream()
                                .filter(entry -> type.getAnnotation(entry.getKey())
                                        .filter(found -> found.getTypeName().equals(written.getTypeName()))
                                        .isPresent()))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .or(() -> MAIN_METHODS.stream()
                        .filter(entry -> type.hasAnnotation(entry.getKey()))
                        .map(Map.Entry::getValue)
                        .findFirst())
                .orElse("$$");
    }

    /** Returns {@code lendTo} for {@code Book_lendTo}. */
    private static String memberIdOf(String simpleName) {
        int separator = simpleName.lastIndexOf('_');
        String word = separator == simpleName.length() - 1 ? simpleName : simpleName.substring(separator + 1);
        return word.isEmpty() ? word : Character.toLowerCase(word.charAt(0)) + word.substring(1);
    }
}
