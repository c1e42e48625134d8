package metamodel.facets.defaults.values;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.facets.ChoicesFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.SortFacet;
import metamodel.api.facets.TitleFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Makes each enum a value type. Its constants are its choices, and {@code ON_LOAN} has the title "On Loan". */
@Component
@Convention(
        phase = FacetProcessingOrder.VALUE_TYPES,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "object.choices.enums.EnumFacetUsingValueFacetUsingSemanticsProviderFactory")
public final class Enums implements FacetFactory {
    /** @param names empty for an enum outside the domain */
    private record Constants(ClassInfo type, List<String> names) implements ChoicesFacet {
        @Override
        public List<Object> choices(Interaction interaction) {
            return ImperativeFacet.elementsOf(interaction.load(type).getEnumConstants());
        }

        @Override
        public String toString() {
            return names.isEmpty()
                    ? "one of the constants of " + type.getName()
                    : names.stream().map(name -> "offering " + name).collect(Collectors.joining("\n"));
        }
    }

    private record ConstantName() implements TitleFacet {
        @Override
        public String title(Interaction interaction) {
            return Stream.of(((Enum<?>) interaction.getTarget())
                            .name()
                            .toLowerCase(Locale.ROOT)
                            .split("_", -1))
                    .map(Names::capitalize)
                    .collect(Collectors.joining(" "));
        }

        @Override
        public String toString() {
            return "titled by the name of its constant";
        }
    }

    @Override
    public void process(ProcessClassContext context) {
        if (context.getCls()
                .getSuperclass()
                .filter(superclass -> superclass.getName().equals("java.lang.Enum"))
                .isPresent()) {
            context.addFacet(new SortFacet(
                    BeanSort.VALUE,
                    context.getFacetHolder()
                            .lookupFacet(SortFacet.class)
                            .filter(SortFacet::discovered)
                            .isPresent()));
            context.addFacet(
                    new Constants(context.getCls(), context.isInDomain() ? constantsOf(context.getCls()) : List.of()));
            context.addFacet(new ConstantName());
        }
    }

    private static List<String> constantsOf(ClassInfo type) {
        int constant = Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL;
        return type.getFields().stream()
                .filter(field -> (field.getModifiers() & constant) == constant
                        && field.getType().getName().equals(type.getName()))
                .map(FieldInfo::getName)
                .toList();
    }
}
