package metamodel.api.spec;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import metamodel.api.classfile.ClassInfo;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What an application would load as it starts, as far as its files show. An {@code ApplicationScanner} makes it. It must
 * be immutable, since any thread may ask it.
 *
 * @since 1.2
 */
@ConsumerType
public interface Application {
    /** Stands in where no scanner is active. It has no beans, and leaves no class out. */
    Application NONE = new Application() {};

    /**
     * Returns the beans of the domain and of its libraries, in the order of their registration. A bean's type may be an
     * earlier view of its class, so compare it by its {@linkplain ClassInfo#getKey key}.
     */
    default List<Bean> getBeans() {
        return List.of();
    }

    /** Returns the name under which the class itself is registered. The product of a factory method has none here. */
    default Optional<String> getBeanName(ClassInfo type) {
        return Optional.empty();
    }

    /**
     * Returns the domain's classes that look like part of the model and are not loaded, each with the reason, as in
     * {@code no scan reaches it}. Such a class is in the model only if another refers to it. Otherwise its faults are
     * warnings.
     */
    default Map<ClassInfo, String> getUnloaded() {
        return Map.of();
    }

    /** Tells whether a class of the domain is sure to play no part, so that the settings which it names do not count. */
    default boolean isLeftOut(String className) {
        return false;
    }

    /** Returns the loaded classes of the class path. Those that the factories discover join the model. */
    default List<ClassInfo> getLibraryClasses() {
        return List.of();
    }

    /** Tells whether the class comes with the framework. If it joins from the class path, its faults are not reported. */
    default boolean isOfFramework(ClassInfo type) {
        return false;
    }

    /** Returns what makes the container wrap the class's bean in a proxy, as in {@code @Cacheable}. */
    default Optional<String> findProxyCause(ClassInfo type) {
        return Optional.empty();
    }

    /**
     * Returns the beans with which the application changes the framework's own programming model. Their code is not run,
     * so the verdict is "could not check" until an extension has the class's name among its aliases, or a setting
     * waives it.
     */
    default List<ClassInfo> getRefiners() {
        return List.of();
    }

    /** Returns the reasons why the application cannot be checked. */
    default List<String> getProblems() {
        return List.of();
    }

    /** Returns what the scanner assumed or left out. */
    default List<String> getNotices() {
        return List.of();
    }
}
