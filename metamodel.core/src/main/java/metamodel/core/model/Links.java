package metamodel.core.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.TypeOfFacet;
import metamodel.core.link.ClassKey;
import org.jspecify.annotations.Nullable;

/**
 * What ties a class to the rest of a model, as the factories left it.
 *
 * @param discovered whether the class is in the model even if nothing refers to it
 * @param references the classes that it extends or refers to, each of which needs a specification too
 * @param supertypes how many of those, from the first, are its supertypes
 * @param target the class that it is mixed into, if it is a mixin
 */
public record Links(
        boolean discovered,
        List<Mention> mentions,
        List<ClassKey> references,
        int supertypes,
        @Nullable ClassKey target) {
    static final Links NONE = new Links(false, List.of(), List.of(), 0, null);

    static Links of(Specification spec, boolean discovered, boolean skipsElementTypes) {
        List<Mention> mentions = Mention.allOf(spec, skipsElementTypes);
        Set<ClassKey> all = new LinkedHashSet<>();
        spec.getClassInfo().getSupertypes().forEach(type -> all.add(ClassKey.of(type)));
        int supertypes = all.size();
        MixinFacet mixin = spec.getFacet(MixinFacet.class);
        ClassKey target = mixin == null ? null : ClassKey.of(mixin.target());
        if (target != null) {
            all.add(target);
        }
        mentions.forEach(mention -> all.add(mention.type()));
        spec.forEachElement(element -> {
            if (element instanceof Feature feature) {
                all.add(ClassKey.of(feature.getType().getRawClass()));
                feature.lookupFacet(TypeOfFacet.class).ifPresent(elements -> all.add(ClassKey.of(elements.value())));
            }
        });
        return new Links(discovered, mentions, List.copyOf(all), supertypes, target);
    }

    /** Returns the superclasses, nearest first, and then the interfaces. */
    public List<ClassKey> ancestors() {
        return references.subList(0, supertypes);
    }

    /** Tells whether both lead to the same classes in the same order, through whichever members. */
    boolean leadWhere(Links other) {
        return this == other
                || (discovered == other.discovered
                        && supertypes == other.supertypes
                        && target == other.target
                        && references.equals(other.references)
                        && TypeState.areAlike(mentions, other.mentions, (one, two) -> one.type() == two.type()));
    }
}
