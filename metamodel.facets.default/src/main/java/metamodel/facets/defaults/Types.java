package metamodel.facets.defaults;

import java.lang.reflect.Modifier;
import java.util.List;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.spi.ProcessContext;

/** Questions about types that several conventions ask. */
public final class Types {
    private static final List<String> FOREIGN_PACKAGES =
            List.of("org.springframework.", "com.fasterxml.jackson.", "com.google.gson.");

    private Types() {}

    /** Gives a type whose hierarchy is not all there the benefit of the doubt. */
    public static boolean mayBe(ClassInfo type, String supertype) {
        return type.isSubtypeOf(supertype) || !type.getMissingTypes().isEmpty();
    }

    public static boolean mayBePlural(TypeInfo type) {
        return type.getRawClass().getComponentType().isPresent() || mayBe(type.getRawClass(), "java.lang.Iterable");
    }

    public static boolean isText(TypeInfo type) {
        return type.getName().equals(Isis.STRING)
                || type.getRawClass().isSubtypeOf(Isis.APPLIB + "services.i18n.TranslatableString");
    }

    /** Tells whether a member with this type is left out of the model. */
    public static boolean isIgnored(ClassInfo type) {
        ClassInfo element = type.getComponentType().orElse(type);
        for (String prefix : FOREIGN_PACKAGES) {
            if (element.getName().startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the fields that ask for a service. */
    public static List<FieldInfo> injectedFields(ClassInfo type) {
        return type.getFields().stream()
                .filter(field -> !Modifier.isStatic(field.getModifiers())
                        && (field.hasAnnotation("javax.inject.Inject")
                                || field.hasAnnotation("org.springframework.beans.factory.annotation.Autowired")))
                .toList();
    }

    /** Marks a plural member or parameter with the type of its elements. */
    public static void addElementType(ProcessContext context, TypeInfo type) {
        if (type.isPlural()) {
            context.addFacet(new TypeOfFacet(
                    type.getElementType().orElseGet(() -> context.getCls().resolve("java.lang.Object"))));
        }
    }
}
