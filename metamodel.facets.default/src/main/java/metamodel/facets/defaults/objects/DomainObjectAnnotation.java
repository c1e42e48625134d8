package metamodel.facets.defaults.objects;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.AutoCompleteFacet;
import metamodel.api.facets.AutoCompleteRepositoryFacet;
import metamodel.api.facets.BoundedFacet;
import metamodel.api.facets.EditingFacet;
import metamodel.api.facets.ImperativeFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ProcessClassContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;
import metamodel.facets.defaults.MinLength;
import metamodel.facets.defaults.Signatures;
import org.osgi.service.component.annotations.Component;

/** Reads editing, auto-completion, events and the rest of {@code @DomainObject}. */
@Component
@Convention(
        phase = FacetProcessingOrder.MEMBER_MODELLING,
        models = Isis.SHARED,
        aliases = Isis.FACETS + "object.domainobject.DomainObjectAnnotationFacetFactory")
public final class DomainObjectAnnotation implements FacetFactory {
    private static final EditingFacet DISABLED = new EditingFacet("Disabled");

    private record ViaRepository(ClassInfo repository, MethodInfo method, int minLength) implements AutoCompleteFacet {
        @Override
        public List<Object> autoComplete(Interaction interaction, String search) {
            return ImperativeFacet.elementsOf(interaction.callOn(interaction.getService(repository), method, search));
        }

        @Override
        public String toString() {
            return "auto-completed by " + repository.getName() + "#" + method + ", from a length of " + minLength;
        }
    }

    @Override
    public void process(ProcessClassContext context) {
        Optional<AnnotationInfo> object = context.getAnnotation(Isis.DOMAIN_OBJECT);
        if (!context.isInDomain() && object.isEmpty()) {
            return;
        }
        boolean editable = object.flatMap(annotation -> Isis.stated(annotation, "editing"))
                .map("ENABLED"::equals)
                .orElseGet(() -> context.getSettings().getBoolean(Isis.SETTING + "domain-object.editing", false));
        context.addFacet(
                editable
                        ? EditingFacet.ENABLED
                        : object.flatMap(annotation -> annotation.getString("editingDisabledReason"))
                                .map(EditingFacet::new)
                                .orElse(DISABLED));
        object.ifPresent(annotation -> {
            Hints.addFrom(context, annotation);
            if (annotation.getString("bounding").filter("BOUNDED"::equals).isPresent()) {
                context.addFacet(new BoundedFacet());
            }
            annotation
                    .getClass("autoCompleteRepository")
                    .filter(repository -> !repository.getName().equals("java.lang.Object"))
                    .ifPresent(repository -> addAutoComplete(context, annotation, repository));
        });
    }

    private static void addAutoComplete(ProcessClassContext context, AnnotationInfo annotation, ClassInfo repository) {
        String name = annotation
                .getString("autoCompleteAction")
                .or(() -> annotation.getString("autoCompleteMethod"))
                .orElse("autoComplete");
        context.addFacet(new AutoCompleteRepositoryFacet(repository, name));
        for (MethodInfo method : repository.getMethods()) {
            if (method.getName().equals(name)
                    && Modifier.isPublic(method.getModifiers())
                    && Signatures.parameterTypes(method).equals(List.of(repository.resolve(Isis.STRING)))) {
                context.addFacet(new ViaRepository(repository, method, MinLength.of(method)));
            }
        }
    }
}
