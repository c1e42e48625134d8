package metamodel.facets.defaults;

import java.util.List;
import metamodel.api.classfile.ClassInfo;

/** The library types that keep a method out of the model when they appear in its signature. */
public final class IgnoredTypes {
    private static final List<String> PACKAGES =
            List.of("org.springframework.", "com.fasterxml.jackson.", "com.google.gson.");

    private IgnoredTypes() {}

    /** Tells whether the type, or the component type of an array, is in one of the ignored packages. */
    public static boolean contains(ClassInfo type) {
        // The name of an array begins with that of its component type.
        String name = type.getName();
        for (int i = 0; i < PACKAGES.size(); i++) {
            if (name.startsWith(PACKAGES.get(i))) {
                return true;
            }
        }
        return false;
    }
}
