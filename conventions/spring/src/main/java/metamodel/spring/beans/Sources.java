package metamodel.spring.beans;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spi.ApplicationScanner;
import metamodel.spring.SpringBoot;
import org.jspecify.annotations.Nullable;

/** The application's classes and settings, and what one scan has to say about them. */
final class Sources {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^:{}]+)(?::([^{}]*))?}");

    final ApplicationScanner.Context context;
    final ClassInfo anchor;
    final Annotations annotations;
    final Stereotypes stereotypes;
    final SpringBoot boot;
    final Set<String> notices = new LinkedHashSet<>();
    final Set<String> problems = new LinkedHashSet<>();
    private final boolean domainHasBeanMethods;
    private @Nullable Set<String> autoConfigurations;

    Sources(ApplicationScanner.Context context) {
        this.context = context;
        anchor = context.getDomainClasses().get(0);
        annotations = new Annotations(anchor, context.getRelease());
        stereotypes = new Stereotypes(annotations);
        boot = SpringBoot.of(context.getRelease());
        domainHasBeanMethods = context.getAnnotationTypes().contains(Spring.BEAN);
    }

    /** Returns the classes of a package and those below it, the domain's first. */
    List<ClassInfo> classesBelow(String packageName) {
        String fixed = packageName.replaceFirst("\\.?[^.]*\\*.*", "");
        return Stream.concat(
                        context.getDomainClasses().stream(),
                        fixed.isEmpty() ? Stream.empty() : context.findLibraryClasses(fixed).stream())
                .filter(type -> Spring.isBelow(packageName, type))
                .toList();
    }

    /** Returns the {@code @Bean} methods that the class itself declares, or has from an interface, in the order of the source. */
    List<MethodInfo> beanMethodsOf(ClassInfo type) {
        // Going through the methods of every class would cost more than the rest of the scan.
        if (!domainHasBeanMethods && context.isInDomain(type) && !annotations.has(type, Spring.CONFIGURATION)) {
            return List.of();
        }
        return context.findMethodsWith(type, Spring.BEAN).stream()
                .sorted(Comparator.comparingInt(
                        method -> method.getLocation().map(SourceLocation::line).orElse(0)))
                .toList();
    }

    /** Returns the names of the auto-configurations that the application's modules and libraries list. */
    Set<String> autoConfigurations() {
        if (autoConfigurations == null) {
            autoConfigurations = AutoConfigurations.listedIn(context, boot);
        }
        return autoConfigurations;
    }

    boolean isAutoConfiguration(ClassInfo type) {
        return annotations.has(type, Spring.CONFIGURATION)
                && (annotations.has(type, Spring.AUTOCONFIGURE + "AutoConfiguration")
                        || autoConfigurations().contains(type.getName()));
    }

    /** Fills in placeholders. One without a value or a default stays as it is. */
    String fill(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(found -> Matcher.quoteReplacement(context.getSettings()
                        .get(found.group(1))
                        .orElse(Objects.requireNonNullElse(found.group(2), found.group()))));
    }

    /** Tells whether the class is the application's or a third party's, and so worth a notice. */
    boolean isOwn(ClassInfo type) {
        return context.isInDomain(type)
                || !(Applib.isOfFramework(type.getName()) || type.getName().startsWith(Spring.PACKAGE));
    }
}
