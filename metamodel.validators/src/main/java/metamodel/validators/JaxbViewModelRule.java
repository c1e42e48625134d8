package metamodel.validators;

import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.function.Consumer;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.JaxbFacet;
import metamodel.api.facets.SetterFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.OneToOneAssociation;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/** Finds a JAXB view model that cannot be turned into XML and back. */
@Component
@Convention(models = Isis.SHARED)
@Rule(
        id = "jaxb-view-model",
        local = true,
        description = "A JAXB view model can be instantiated, and has adapters for its entities and dates.")
public final class JaxbViewModelRule implements MetaModelValidatorVisiting.Visitor {
    private static final String ADAPTER = "javax.xml.bind.annotation.adapters.XmlJavaTypeAdapter";
    private static final Set<String> DATES = Set.of(
            "java.sql.Timestamp",
            "java.time.ZonedDateTime",
            "java.time.OffsetDateTime",
            "java.time.LocalDate",
            "java.time.LocalDateTime",
            "java.time.LocalTime",
            "org.joda.time.DateTime",
            "org.joda.time.LocalDate",
            "org.joda.time.LocalDateTime",
            "org.joda.time.LocalTime");

    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        ClassInfo type = spec.getClassInfo();
        // Causeway stores the state of a Serializable or a ViewModel through that interface, and not through JAXB.
        boolean storedWithoutJaxb = Traits.has(spec, Trait.SERIALIZED_VIEW_MODELS)
                && (type.isSubtypeOf("java.io.Serializable") || type.isSubtypeOf(Isis.APPLIB + "ViewModel"));
        if (!spec.containsFacet(JaxbFacet.class)
                || !spec.isReached()
                || !Sorts.isViewModel(spec)
                || storedWithoutJaxb) {
            return true;
        }
        Consumer<String> fail = fault -> validator.onFailure(
                spec, spec.getIdentifier(), "%s is a JAXB view model, but %s", type.getName(), fault);
        if (type.isAbstract() && isOn(spec, "not-abstract", true)) {
            fail.accept("is abstract\nmove @XmlRootElement to its concrete subclasses");
        }
        if (type.isInner() && isOn(spec, "not-inner-class", true)) {
            fail.accept("is an inner class\nmake it static");
        }
        if (isOn(spec, "no-arg-constructor", false)
                && type.getConstructors().stream()
                        .noneMatch(constructor -> Modifier.isPublic(constructor.getModifiers())
                                && constructor.getParameters().isEmpty())) {
            fail.accept("has no public constructor without parameters\nadd one");
        }
        spec.streamProperties()
                .filter(property -> property.containsFacet(SetterFacet.class))
                .forEach(property -> check(property, validator));
        return true;
    }

    private static void check(OneToOneAssociation property, MetaModelValidator validator) {
        ObjectSpecification type = property.getSpecification();
        MethodInfo getter = property.getMethod();
        if (type.getBeanSort() == BeanSort.ENTITY
                && isOn(type, "reference-type-adapter", true)
                && type.getClassInfo().getInheritedAnnotation(ADAPTER).isEmpty()
                && !(Traits.has(type, Trait.GETTER_ADAPTERS)
                        && (getter.hasAnnotation(ADAPTER)
                                || getter.hasAnnotation("javax.xml.bind.annotation.XmlTransient")))
                && type.getClassInfo().getMissingTypes().isEmpty()) {
            validator.onFailure(
                    property,
                    property.getIdentifier(),
                    "%s of a JAXB view model refers to the entity %s\n"
                            + "annotate that class with @XmlJavaTypeAdapter(PersistentEntityAdapter.class)",
                    property.getIdentifier(),
                    type.getFullIdentifier());
        }
        if (DATES.contains(type.getFullIdentifier())
                && isOn(type, "date-time-type-adapter", true)
                && !getter.hasAnnotation(ADAPTER)
                && !getter.hasAnnotation("javax.xml.bind.annotation.XmlTransient")) {
            validator.onFailure(
                    property,
                    property.getIdentifier(),
                    "%s of a JAXB view model is a %s\nannotate it with @XmlJavaTypeAdapter or @XmlTransient",
                    property.getIdentifier(),
                    type.getFullIdentifier());
        }
    }

    private static boolean isOn(ObjectSpecification spec, String check, boolean otherwise) {
        return ValidatorSettings.isOn(spec, "jaxb-view-model." + check, otherwise);
    }
}
