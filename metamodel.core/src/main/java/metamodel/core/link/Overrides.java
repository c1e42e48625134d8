package metamodel.core.link;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.TypeName;

/**
 * Applies Spring's rule for composed annotations: an attribute overrides that of a meta-annotation if it has the same
 * name (other than {@code value}), or is an {@code @AliasFor} it.
 */
final class Overrides {
    private static final String ALIAS_FOR = "org.springframework.core.annotation.AliasFor";

    private Overrides() {}

    /**
     * Returns the meta-annotation with the attribute values that one use of the composed annotation overrides.
     *
     * @param meta an annotation on {@code useType}
     * @param use the composed annotation, as it is written on some element
     */
    static ClassFile.Annotation apply(
            ClassFile.Annotation meta, LinkedClass metaType, ClassFile.Annotation use, LinkedClass useType) {
        Map<String, Object> values = new HashMap<>(meta.values());
        for (ClassFile.Method attribute : useType.writtenMethods()) {
            targetOf(attribute, metaType)
                    .ifPresent(name -> Optional.ofNullable(use.values().get(attribute.name()))
                            .or(() -> defaultOf(attribute))
                            .ifPresent(value -> set(values, name, value, metaType)));
        }
        return values.equals(meta.values()) ? meta : new ClassFile.Annotation(meta.type(), values);
    }

    /**
     * Sets an attribute, or removes it if the value is its default, since conventions treat a default as not stated.
     */
    private static void set(Map<String, Object> values, String name, Object value, LinkedClass metaType) {
        if (defaultOf(metaType, name).filter(value::equals).isPresent()) {
            values.remove(name);
        } else {
            values.put(name, value);
        }
    }

    private static Optional<String> targetOf(ClassFile.Method attribute, LinkedClass metaType) {
        for (ClassFile.Annotation alias : attribute.annotations()) {
            if (alias.type().equals(ALIAS_FOR)
                    && alias.values().get("annotation") instanceof TypeName type
                    && type.name().equals(metaType.getName())) {
                return Optional.of(String.valueOf(alias.values()
                        .getOrDefault("attribute", alias.values().getOrDefault("value", attribute.name()))));
            }
        }
        boolean shared = metaType.isMissing()
                || attributeOf(metaType, attribute.name())
                        .filter(other -> other.descriptor().equals(attribute.descriptor()))
                        .isPresent();
        return Optional.of(attribute.name()).filter(name -> shared && !name.equals("value"));
    }

    private static Optional<ClassFile.Method> attributeOf(LinkedClass type, String name) {
        return type.writtenMethods().stream()
                .filter(method -> method.name().equals(name))
                .findFirst();
    }

    static Optional<Object> defaultOf(LinkedClass type, String attribute) {
        return attributeOf(type, attribute).flatMap(Overrides::defaultOf);
    }

    private static Optional<Object> defaultOf(ClassFile.Method attribute) {
        return attribute.annotations().stream()
                .filter(each -> each.type().equals(ClassFile.DEFAULT_VALUE))
                .flatMap(each -> each.values().values().stream())
                .findFirst();
    }
}
