package metamodel.spring.beans;

import java.lang.reflect.Modifier;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.TypeInfo;

/** A {@code @ConfigurationProperties} class, seen as the keys that it binds. */
record PropertiesClass(ClassInfo type, String prefix, boolean ignoresInvalidValues) {
    private static final String PACKAGE = Spring.PACKAGE + "boot.context.properties.";
    private static final String ANNOTATION = PACKAGE + "ConfigurationProperties";

    /** No real class nests its groups more deeply, and one that holds itself must end somewhere. */
    private static final int DEEPEST = 8;

    /** Returns the domain's own, and the framework's if any of its keys is set. */
    static List<PropertiesClass> among(Set<ClassInfo> loaded, Sources sources) {
        Set<ClassInfo> types = new LinkedHashSet<>();
        if (sources.context.getSettings().asMap().keySet().stream()
                .anyMatch(key -> key.matches("(isis|causeway)\\.(?!reflector.facets).*"))) {
            types.add(Applib.configurationClass(sources.anchor, sources.context.getRelease()));
        }
        if (sources.context.getAnnotationTypes().contains(ANNOTATION)) {
            loaded.stream().filter(sources.context::isInDomain).forEach(type -> addNamedBy(type, sources, types));
        }
        return types.stream().flatMap(type -> of(type).stream()).toList();
    }

    private static void addNamedBy(ClassInfo type, Sources sources, Set<ClassInfo> types) {
        types.add(type);
        sources.annotations
                .on(type, PACKAGE + "EnableConfigurationProperties")
                .forEach(enable -> types.addAll(enable.getClasses("value")));
        for (AnnotationInfo scan : sources.annotations.on(type, ANNOTATION + "Scan")) {
            Spring.packagesOf(scan, type).forEach(name -> types.addAll(sources.classesBelow(name)));
        }
    }

    private static Optional<PropertiesClass> of(ClassInfo type) {
        return type.getDeclaredAnnotation(ANNOTATION)
                .flatMap(bound -> bound.getString("value")
                        .or(() -> bound.getString("prefix"))
                        .map(prefix -> new PropertiesClass(
                                type,
                                prefix,
                                bound.getBoolean("ignoreInvalidFields").orElse(false))));
    }

    /** Spring Boot matches keys whatever their case, hyphens and underscores. */
    static String relax(String key) {
        return key.replace("-", "").replace("_", "").toLowerCase(Locale.ROOT);
    }

    private List<String> stepsOf(String key) {
        return relax(key).startsWith(relax(prefix) + ".")
                ? List.of(relax(key).substring(relax(prefix).length() + 1).split("\\.|(?=\\[)", -1))
                : List.of();
    }

    /** Returns the type of the very field that the key names. */
    Optional<ClassInfo> typeOf(String key) {
        Optional<ClassInfo> found =
                Optional.of(type).filter(any -> !stepsOf(key).isEmpty());
        for (String step : stepsOf(key)) {
            found = found.flatMap(owner -> fieldType(step, owner));
        }
        return found;
    }

    /** Tells whether the key leads to a field, or into one that takes any key, such as a map. */
    boolean binds(String key) {
        ClassInfo owner = type;
        for (String step : stepsOf(key)) {
            if (!isGroup(owner)) {
                return true;
            }
            Optional<ClassInfo> next = fieldType(step, owner);
            if (next.isEmpty()) {
                return owner.getMethods().stream()
                        .anyMatch(method -> relax(method.getName()).equals("set" + step));
            }
            owner = next.get();
        }
        return !stepsOf(key).isEmpty();
    }

    /** Returns every key, as a manual would spell it. */
    List<String> keys() {
        return keysOf(type, prefix, 0).toList();
    }

    private static Stream<String> keysOf(ClassInfo owner, String key, int depth) {
        return !isGroup(owner) || depth > DEEPEST
                ? Stream.of(key)
                : fieldsOf(owner)
                        .flatMap(field -> keysOf(
                                typeOf(field),
                                key + "."
                                        + field.getName()
                                                .replaceAll("(?<=[a-z\\d])(?=[A-Z])", "-")
                                                .toLowerCase(Locale.ROOT),
                                depth + 1));
    }

    private static boolean isGroup(ClassInfo type) {
        return !type.isMissing()
                && !type.isPrimitive()
                && type.getComponentType().isEmpty()
                && !type.getName().startsWith("java.")
                && !type.getName().startsWith(Spring.PACKAGE)
                && !type.isSubtypeOf("java.lang.Enum");
    }

    private static Stream<FieldInfo> fieldsOf(ClassInfo owner) {
        return owner.getFields().stream()
                .filter(field -> !Modifier.isStatic(field.getModifiers())
                        && !field.getName().contains("$"));
    }

    private static Optional<ClassInfo> fieldType(String name, ClassInfo owner) {
        return owner.getName().startsWith("java.")
                ? Optional.empty()
                : fieldsOf(owner)
                        .filter(field -> relax(field.getName()).equals(name))
                        .map(PropertiesClass::typeOf)
                        .findFirst();
    }

    private static ClassInfo typeOf(FieldInfo field) {
        TypeInfo type = field.getType();
        boolean optional = type.getName().equals("java.util.Optional")
                && !type.getArguments().isEmpty();
        return (optional ? type.getArguments().get(0) : type).getRawClass();
    }
}
