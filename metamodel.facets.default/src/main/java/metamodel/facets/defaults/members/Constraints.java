package metamodel.facets.defaults.members;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.MandatoryFacet;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.facets.RegExFacet;
import metamodel.api.facets.StatedConstraintsFacet;
import metamodel.api.facets.StatedConstraintsFacet.Constraint;
import metamodel.api.facets.StatedConstraintsFacet.Origin;
import metamodel.api.facets.StatedConstraintsFacet.Statement;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.facets.defaults.Hints;
import metamodel.facets.defaults.Isis;

/**
 * Reads the constraints that properties and parameters share: optionality, maximum length, {@code mustSatisfy} and
 * patterns.
 */
final class Constraints {
    private static final String NO_MATCH = "Doesn't match pattern";
    private static final Map<String, Integer> FLAGS = Map.of(
            "UNIX_LINES",
            Pattern.UNIX_LINES,
            "CASE_INSENSITIVE",
            Pattern.CASE_INSENSITIVE,
            "COMMENTS",
            Pattern.COMMENTS,
            "MULTILINE",
            Pattern.MULTILINE,
            "DOTALL",
            Pattern.DOTALL,
            "UNICODE_CASE",
            Pattern.UNICODE_CASE,
            "CANON_EQ",
            Pattern.CANON_EQ);

    private Constraints() {}

    /**
     * Adds the constraints of a property or parameter.
     *
     * @param annotation its {@code @Property} or {@code @Parameter}, if it has one
     * @param name that annotation's name, for messages
     */
    static void add(ProcessContext context, TypeInfo type, Optional<AnnotationInfo> annotation, String name) {
        boolean primitive = type.getRawClass().isPrimitive();
        if (primitive && annotation.isPresent()) {
            StatedConstraintsFacet.appendTo(
                    context.getFacetHolder(),
                    new Statement(Constraint.REQUIRED, 1, Origin.PRIMITIVE, name + " on a primitive type"));
        }
        if (!primitive && isNullable(context)) {
            addOptionality(context, false, Origin.NULLABLE, "@Nullable");
        }
        annotation.ifPresent(own -> {
            Isis.stated(own, "optionality")
                    .filter(stated -> !primitive)
                    .ifPresent(stated -> addOptionality(context, stated.equals("MANDATORY"), Origin.MEMBER, name));
            own.getInt("maxLength").filter(length -> length != -1).ifPresent(length -> {
                if (length > 0) {
                    context.addFacet(new MaxLengthFacet(length, name));
                }
                StatedConstraintsFacet.appendTo(
                        context.getFacetHolder(), new Statement(Constraint.MAX_LENGTH, length, Origin.MEMBER, name));
            });
            List<ClassInfo> specifications = own.getClasses("mustSatisfy");
            if (!specifications.isEmpty()) {
                context.addFacet(new MustSatisfy(specifications));
            }
            Hints.addFrom(context, own);
        });
    }

    private static boolean isNullable(ProcessContext context) {
        List<String> names = context.getRelease().getList("nullable-annotations");
        for (String name : names.isEmpty() ? List.of("javax.annotation.Nullable") : names) {
            if (name.contains(".") ? context.getAnnotation(name).isPresent() : declaresAnnotationNamed(context, name)) {
                return true;
            }
        }
        return false;
    }

    /** Looks for an annotation of any package on the parameter or getter itself, and not on the getter's field. */
    private static boolean declaresAnnotationNamed(ProcessContext context, String simpleName) {
        Annotated element = context instanceof ProcessParameterContext parameter
                ? parameter.getParameter()
                : ((ProcessMethodContext) context).getMethod();
        for (AnnotationInfo annotation : element.getDeclaredAnnotations()) {
            String type = annotation.getTypeName();
            int separator = type.length() - simpleName.length() - 1;
            if (separator >= 0 && type.endsWith(simpleName) && ".$".indexOf(type.charAt(separator)) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static void addOptionality(ProcessContext context, boolean required, Origin origin, String name) {
        context.addFacet(new MandatoryFacet(required, name));
        StatedConstraintsFacet.appendTo(
                context.getFacetHolder(), new Statement(Constraint.REQUIRED, required ? 1 : 0, origin, name));
    }

    static Optional<RegExFacet> ownPattern(AnnotationInfo annotation) {
        return annotation
                .getString("regexPattern")
                .map(regexp -> new RegExFacet(
                        regexp,
                        annotation.getInt("regexPatternFlags").orElse(0),
                        annotation.getString("regexPatternReplacement").orElse(NO_MATCH)));
    }

    static Optional<RegExFacet> beanValidationPattern(ProcessContext context, TypeInfo type) {
        return context.getAnnotation("javax.validation.constraints.Pattern")
                .filter(pattern -> type.getName().equals(Isis.STRING))
                .flatMap(pattern -> pattern.getString("regexp")
                        .map(regexp -> new RegExFacet(
                                regexp,
                                pattern.getStrings("flags").stream()
                                        .mapToInt(flag -> FLAGS.getOrDefault(flag, 0))
                                        .reduce(0, (all, flag) -> all | flag),
                                pattern.getString("message").orElse(NO_MATCH))));
    }
}
