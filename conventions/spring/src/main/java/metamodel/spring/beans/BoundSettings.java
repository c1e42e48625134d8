package metamodel.spring.beans;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;

/** Finds a setting that Spring Boot cannot bind to its field in a {@code @ConfigurationProperties} class. */
final class BoundSettings {
    private static final List<String> FLAGS = List.of("true", "false", "on", "off", "yes", "no", "1", "0");

    /** {@code ACC_ENUM} is not among a field's modifiers, so a constant is known by these and by its type. */
    private static final int CONSTANT = Modifier.PUBLIC | Modifier.STATIC | Modifier.FINAL;

    private BoundSettings() {}

    static void check(List<PropertiesClass> targets, Sources sources) {
        for (PropertiesClass target : targets) {
            sources.context.getSettings().asMap().forEach((key, value) -> check(key, value, target, sources));
        }
    }

    private static void check(String key, String value, PropertiesClass target, Sources sources) {
        // A placeholder that is left is filled in from the environment, and a token by the build.
        if (!target.ignoresInvalidValues() && !value.contains("${") && !value.matches("@.+@")) {
            target.typeOf(key)
                    .flatMap(found -> expectation(found, value))
                    .ifPresent(expected -> sources.problems.add("the setting " + key + " must be " + expected
                            + ", not '" + value + "', or Spring Boot does not start"));
        }
    }

    /** Says what the value should look like, unless it does. */
    private static Optional<String> expectation(ClassInfo type, String value) {
        if (value.isEmpty() && !type.isPrimitive()) {
            return Optional.empty();
        }
        if (type.isSubtypeOf("java.lang.Enum")) {
            List<String> constants = type.getFields().stream()
                    .filter(field ->
                            field.getType().getRawClass() == type && (field.getModifiers() & CONSTANT) == CONSTANT)
                    .map(FieldInfo::getName)
                    .toList();
            // YAML reads "on" and "off" as flags, and Spring Boot takes either word for the other.
            String plain = lettersOf(value).replaceFirst("^on$", "true").replaceFirst("^off$", "false");
            return Optional.of("one of " + String.join(", ", constants))
                    .filter(any -> constants.stream()
                            .map(name ->
                                    lettersOf(name).replaceFirst("^on$", "true").replaceFirst("^off$", "false"))
                            .noneMatch(plain::equals));
        }
        return switch (type.getName().replace("java.lang.", "").toLowerCase(Locale.ROOT)) {
            case "boolean" ->
                Optional.of("true or false").filter(any -> !FLAGS.contains(value.toLowerCase(Locale.ROOT)));
            case "int", "integer", "long", "short", "byte" ->
                Optional.of("a whole number")
                        .filter(any -> !value.replace(" ", "").matches("[-+]?([\\d_]+|(0[xX]|#)\\p{XDigit}+)"));
            case "double", "float" ->
                Optional.of("a number")
                        .filter(any -> !value.matches("[-+]?([\\d._]+([eE][-+]?\\d+)?[dDfF]?|NaN|Infinity)"));
            case "java.time.duration" ->
                Optional.of("a duration such as 30s")
                        .filter(any -> !value.matches("(?i)[-+]?(\\d+(ns|us|ms|s|m|h|d)?|P[-+\\dDTHMS.,]+)"));
            default -> Optional.empty();
        };
    }

    private static String lettersOf(String word) {
        return word.replaceAll("[^\\p{L}\\d]", "").toLowerCase(Locale.ROOT);
    }
}
