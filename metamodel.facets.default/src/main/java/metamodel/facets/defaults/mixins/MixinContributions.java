package metamodel.facets.defaults.mixins;

import metamodel.api.facets.HiddenAnywhereFacet;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.NotContributedFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Trait;
import metamodel.api.spi.Convention;
import metamodel.api.spi.FacetProcessingOrder;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.facets.defaults.Getters;
import metamodel.facets.defaults.Isis;
import org.osgi.service.component.annotations.Component;

/** Adds each mixin's member to its target type and to that type's subtypes. */
@Component
@Convention(phase = FacetProcessingOrder.MEMBER_MODELLING, models = Isis.SHARED, local = true)
public final class MixinContributions implements ObjectSpecificationPostProcessor {
    @Override
    public void postProcess(ObjectSpecification spec, Context context) {
        if (!spec.getBeanSort().isDomainObject() && spec.getBeanSort() != BeanSort.SERVICE && !spec.isAbstract()) {
            return;
        }
        for (ObjectSpecification source : spec.getMixins()) {
            MixinFacet mixin = source.getFacet(MixinFacet.class);
            if (mixin != null && !source.isAbstract()) {
                source.streamMembers()
                        .filter(member -> isContributed(member, mixin)
                                && !member.containsFacet(NotContributedFacet.class)
                                && !member.containsFacet(HiddenAnywhereFacet.class))
                        .forEach(member -> mixIn(spec, member, mixin, context));
            }
        }
    }

    /** A getter of the mixin class is not contributed, even if its id happens to be the id of the mixin's member. */
    private static boolean isContributed(ObjectMember member, MixinFacet mixin) {
        return member.getId().equals(mixin.memberId())
                && (member.getMethod().getName().equals(mixin.mainMethod())
                        || Getters.stemOf(member.getMethod()).isEmpty());
    }

    /**
     * Domain objects always receive the member, and in Causeway abstract types do too. From Isis 2.0.0-M6 on, services
     * receive actions, except from a mixin whose target is {@code Object}.
     */
    private static void mixIn(ObjectSpecification target, ObjectMember member, MixinFacet mixin, Context context) {
        if (target.getBeanSort().isDomainObject()
                || (target.isAbstract() && target.getMetaModel().getRelease().has(Trait.ABSTRACT_TYPES_TAKE_MIXINS))
                || (member instanceof ObjectAction
                        && target.getBeanSort() == BeanSort.SERVICE
                        && target.getMetaModel().getRelease().has(Trait.SERVICES_TAKE_MIXINS)
                        && !mixin.target().getName().equals("java.lang.Object"))) {
            context.mixIn(target, member);
        }
    }
}
