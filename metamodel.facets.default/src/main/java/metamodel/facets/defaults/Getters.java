package metamodel.facets.defaults;

import java.util.ArrayList;
import java.util.List;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Release;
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

    /** The later releases take any name that begins with {@code get}, and drop its small letters up to the first capital. */
    public static String stemOf(MethodInfo method, Release release) {
        String name = method.getName();
        String stem = stemOf(method);
        if (!stem.isEmpty()
                || !method.getParameters().isEmpty()
                || method.returns("void")
                || !release.has("lenient-getters")) {
            return stem;
        }
        boolean getter = name.startsWith("get")
                || (name.startsWith("is") && (method.returns("boolean") || method.returns("java.lang.Boolean")));
        String rest = name.replaceFirst("^\\p{Ll}+", "");
        return getter ? Names.capitalize(rest.isEmpty() ? name : rest) : "";
    }

    /** Returns what follows the prefix in the names of the methods that support a member. */
    public static String stemOf(ProcessMethodContext member) {
        String stem = member.getFeatureType() == FeatureType.ACTION || member.isMixinMain()
                ? ""
                : stemOf(member.getMethod(), member.getRelease());
        return stem.isEmpty() ? Names.capitalize(member.getMethod().getName()) : stem;
    }

    /** The early releases take the {@code is} off {@code issueInvoice} too, and so look for {@code hideInvoice}. */
    public static String stemOfVetoes(ProcessMethodContext member) {
        String name = member.getMethod().getName();
        if (!member.getRelease().has("stripped-vetoes") || !(name.startsWith("is") || name.startsWith("get"))) {
            return stemOf(member);
        }
        String rest = name.replaceFirst("^\\p{Ll}+", "");
        // Of "issue" nothing is left, and no method can support it.
        return rest.isEmpty() ? "<none>" : Names.capitalize(rest);
    }

    /** The main method of a mixin may be supported as a property is, whatever it becomes. */
    public static boolean isPropertyOrMixinMain(ProcessMethodContext member) {
        return member.getFeatureType() == FeatureType.PROPERTY || member.isMixinMain();
    }

    /** Returns the remaining getters of one kind as members. One whose type is ignored is set aside. */
    public static List<MemberMethod> find(ProcessClassContext context, boolean plural) {
        List<MemberMethod> found = new ArrayList<>();
        for (MethodInfo method : context.getRemainingMethods()) {
            String stem = stemOf(method, context.getRelease());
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
