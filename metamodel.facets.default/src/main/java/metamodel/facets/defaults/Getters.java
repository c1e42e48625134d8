package metamodel.facets.defaults;

import java.util.ArrayList;
import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spec.FeatureType;
import metamodel.api.spi.MemberMethod;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessMethodContext;

/** Knows a getter by its name, and the stem that it shares with its supporting methods. */
public final class Getters {
    private Getters() {}

    /** Returns {@code Title} for {@code getTitle()}; empty for a method that is no getter. */
    public static String stemOf(MethodInfo method) {
        String name = method.getName();
        int prefix = name.startsWith("get") ? 3 : name.startsWith("is") ? 2 : 0;
        if (prefix == 0
                || name.length() == prefix
                || Character.isLowerCase(name.charAt(prefix))
                || !method.getParameters().isEmpty()) {
            return "";
        }
        boolean fits = prefix == 3
                ? !method.returns("void")
                : method.returns("boolean") || method.returns("java.lang.Boolean");
        return fits ? Names.capitalize(name.substring(name.charAt(prefix) == '_' ? prefix + 1 : prefix)) : "";
    }

    /** Returns what follows the prefix in the names of the methods that support a member. */
    public static String stemOf(ProcessMethodContext member) {
        String stem =
                member.getFeatureType() == FeatureType.ACTION || member.isMixinMain() ? "" : stemOf(member.getMethod());
        return stem.isEmpty() ? Names.capitalize(member.getMethod().getName()) : stem;
    }

    /** The main method of a mixin may be supported as a property is, whatever it becomes. */
    public static boolean isPropertyOrMixinMain(ProcessMethodContext member) {
        return member.getFeatureType() == FeatureType.PROPERTY || member.isMixinMain();
    }

    /** Returns the remaining getters of one kind as members. One whose type is ignored is set aside. */
    public static List<MemberMethod> find(ProcessClassContext context, boolean plural) {
        List<MemberMethod> found = new ArrayList<>();
        for (MethodInfo method : context.getRemainingMethods()) {
            String stem = stemOf(method);
            if (stem.isEmpty() || method.getReturnType().isPlural() != plural) {
                continue;
            }
            TypeInfo type = method.getReturnType();
            if (Types.isIgnored(plural ? type.getElementType().orElse(type.getRawClass()) : type.getRawClass())) {
                context.removeMethod(method);
            } else {
                found.add(new MemberMethod(Names.decapitalize(stem), method));
            }
        }
        return found;
    }
}
