package metamodel.api.spi;

import java.util.List;
import java.util.Set;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.Application;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import org.osgi.annotation.versioning.ConsumerType;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Works out what an application would load. It runs once the programming model is chosen, before any factory. If there
 * are several, the one with the highest {@code service.ranking} is used.
 *
 * <p>Its result is kept while only members that it has not read change. A class may have a new view by then, so the result
 * must know classes by their {@linkplain ClassInfo#getKey keys}.
 *
 * @since 1.2
 */
@ConsumerType
public interface ApplicationScanner {
    /** The setting that names the class which the application starts from. */
    String MAIN_CLASS = "metamodel.main-class";

    /** Reads the application. */
    Application scan(Context context);

    /** What a scanner may see. It is valid only during the call that it is passed to. */
    @ProviderType
    interface Context {
        /** Returns every class of the domain, sorted by name. */
        List<ClassInfo> getDomainClasses();

        /** Tells whether the class is one of the domain's own. */
        boolean isInDomain(ClassInfo type);

        /** Returns the annotation types that are written anywhere in the domain. */
        Set<String> getAnnotationTypes();

        /** Returns the classes of the class path that are in the package or below it, sorted by name. */
        List<ClassInfo> findLibraryClasses(String packageName);

        /** Returns the classes that are declared directly in this one, sorted by name. */
        List<ClassInfo> findMemberClasses(ClassInfo type);

        /**
         * Returns the class's methods on which the annotation is written, directly or through another. Unlike
         * {@link ClassInfo#getMethods}, it includes static ones that are not public, and does not make the scan depend on
         * the class's other members.
         */
        List<MethodInfo> findMethodsWith(ClassInfo type, String annotation);

        /**
         * Returns the text of each file with this path in the domain's plain jars and folders and on their class path.
         *
         * @param path that of a {@code .factories} or {@code .imports} file in {@code META-INF}, or of a file that
         *     {@link ClassInfo#getResource} could read
         */
        List<String> readAll(String path);

        /** Tells whether the domain or its class path has a file with this path, of a kind that may hold settings. */
        boolean hasFile(String path);

        /** Returns the configuration. */
        Settings getSettings();

        /** Returns the release of the framework that the model is being built for. */
        Release getRelease();
    }
}
