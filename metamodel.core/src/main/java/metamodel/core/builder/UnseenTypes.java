package metamodel.core.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.core.assembly.Host;
import metamodel.core.link.LinkedClass;
import metamodel.core.model.Model;
import metamodel.core.source.ClassSource;

/** Names the classes that the model depends on and that cannot be found. */
final class UnseenTypes {
    private UnseenTypes() {}

    static List<String> noticesOn(Model model, Host host) {
        Map<String, List<ObjectSpecification>> subtypes = new TreeMap<>();
        Map<String, List<ObjectSpecification>> mixins = new TreeMap<>();
        for (ObjectSpecification spec : model.getSpecifications()) {
            spec.getClassInfo().getMissingTypes().forEach(missing -> add(subtypes, missing, spec));
            MixinFacet mixin = spec.getFacet(MixinFacet.class);
            if (mixin != null && mixin.target().isMissing()) {
                add(mixins, mixin.target(), spec);
            }
        }
        List<String> notices = new ArrayList<>();
        subtypes.forEach((missing, users) -> notices.add(notice(missing, "a supertype of ", users, host)));
        mixins.forEach((missing, users) -> notices.add(notice(missing, "the target of the mixin ", users, host)));
        return notices;
    }

    private static void add(Map<String, List<ObjectSpecification>> users, ClassInfo missing, ObjectSpecification user) {
        users.computeIfAbsent(missing.getName(), name -> new ArrayList<>()).add(user);
    }

    private static String notice(String missing, String relation, List<ObjectSpecification> users, Host host) {
        ClassSource source = ((LinkedClass) users.get(0).getClassInfo()).source();
        return "cannot find " + missing + ", " + relation + users.get(0).getFullIdentifier()
                + (users.size() > 1 ? " and " + (users.size() - 1) + " more" : "") + "; "
                + (source.isBundle()
                        ? "have the bundle " + source.label()
                                + " import its package, or refresh it if that import is optional"
                        : host.howToSupplyAClass());
    }
}
