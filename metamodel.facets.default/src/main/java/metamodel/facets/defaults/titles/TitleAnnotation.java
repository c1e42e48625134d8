package metamodel.facets.defaults.titles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.TitleFacet;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Builds an object's title from the getters and fields that have {@code @Title}, in the order of their sequences. */
@Component
@Convention(
        phase = FacetProcessingOrder.LAYOUT,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "object.title.annotation.TitleAnnotationFacetFactory")
public final class TitleAnnotation implements FacetFactory {
    private static final String TITLE = Isis.ANNOTATION + "Title";

    private record Part(Annotated element, String sequence, String prepend, String append, int abbreviatedTo) {
        Part(Annotated element, AnnotationInfo title) {
            this(
                    element,
                    title.getString("sequence").orElse("1.0"),
                    title.getSimpleValues().getOrDefault("prepend", " "),
                    title.getString("append").orElse(""),
                    title.getInt("abbreviatedTo").orElse(Integer.MAX_VALUE));
        }

        String text(Interaction interaction) {
            Object value = element instanceof MethodInfo getter
                    ? interaction.call(getter)
                    : interaction.read((FieldInfo) element);
            String text = value == null ? "" : interaction.titleOf(value).strip();
            if (text.length() > abbreviatedTo) {
                text = abbreviatedTo <= 3 ? "" : text.substring(0, abbreviatedTo - 3) + "...";
            }
            return text.isEmpty() ? "" : prepend + text + append;
        }

        @Override
        public String toString() {
            return element
                    + (prepend.equals(" ") ? "" : " after '" + prepend + "'")
                    + (append.isEmpty() ? "" : " before '" + append + "'")
                    + (abbreviatedTo == Integer.MAX_VALUE ? "" : " cut to " + abbreviatedTo + " characters");
        }
    }

    private record ViaParts(List<Part> parts) implements TitleFacet {
        @Override
        public String title(Interaction interaction) {
            return parts.stream()
                    .map(part -> part.text(interaction))
                    .collect(Collectors.joining())
                    .strip();
        }

        @Override
        public Source source() {
            return Source.ANNOTATION;
        }

        @Override
        public String toString() {
            return parts.stream().map(Part::toString).collect(Collectors.joining(", then ", "titled by ", ""));
        }
    }

    @Override
    public void process(ProcessClassContext context) {
        if (!context.isInDomain()) {
            return;
        }
        List<Part> parts = new ArrayList<>();
        Set<String> stems = new HashSet<>();
        for (MethodInfo method : context.getCls().getMethods()) {
            method.getInheritedAnnotation(TITLE)
                    .filter(title -> method.getParameters().isEmpty())
                    .ifPresent(title -> {
                        parts.add(new Part(method, title));
                        stems.add(Getters.stemOf(method));
                    });
        }
        for (FieldInfo field : context.getCls().getFields()) {
            field.getAnnotation(TITLE)
                    .filter(title -> !stems.contains(Names.capitalize(field.getName()))
                            && context.findMethods(field.getName()).isEmpty())
                    .ifPresent(title -> parts.add(new Part(field, title)));
        }
        if (!parts.isEmpty()) {
            parts.sort((one, other) -> Arrays.compare(
                    one.sequence.split("\\.", -1), other.sequence.split("\\.", -1), TitleAnnotation::compareSteps));
            context.addFacet(new ViaParts(List.copyOf(parts)));
        }
    }

    /** Compares by length first, which puts 2 before 10 without parsing a step that may not be a number. */
    private static int compareSteps(String one, String other) {
        return one.length() == other.length() ? one.compareTo(other) : Integer.compare(one.length(), other.length());
    }
}
