package metamodel.core.model;

import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.facets.CallbacksFacet;
import metamodel.api.facets.CssClassFacet;
import metamodel.api.facets.IconFacet;
import metamodel.api.facets.InjectionFacet;
import metamodel.api.facets.LayoutFacet;
import metamodel.api.facets.NavigableParentFacet;
import metamodel.api.facets.TitleFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Consent;
import metamodel.api.spec.Facet;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.Lifecycle;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Veto;
import metamodel.api.spec.Where;

/** The operations of a specification that act on instances of its class. */
public abstract class LiveType extends Element implements ObjectSpecification {
    LiveType(Model model, Identifier identifier) {
        super(model, identifier);
    }

    @Override
    public String getTitle(Object target) {
        return evaluate(TitleFacet.class, target, TitleFacet::title)
                .filter(title -> !title.isEmpty())
                .orElseGet(() -> Instances.titleWithoutAFacet(target, this));
    }

    @Override
    public Optional<String> getIconName(Object target) {
        return evaluate(IconFacet.class, target, IconFacet::iconName);
    }

    @Override
    public Optional<String> getCssClass(Object target) {
        return evaluate(CssClassFacet.class, target, CssClassFacet::cssClass);
    }

    @Override
    public Optional<Object> getNavigableParent(Object target) {
        return evaluate(NavigableParentFacet.class, target, NavigableParentFacet::navigableParent);
    }

    private <F extends Facet, T> Optional<T> evaluate(Class<F> kind, Object target, Call.Question<F, T> question) {
        try (Call call = new Call(this, null, target)) {
            return call.evaluate(kind, question);
        }
    }

    @Override
    public Consent isValid(Object target) {
        return Call.consentOf(getVetoes(target));
    }

    @Override
    public List<Veto> getVetoes(Object target) {
        List<Veto> vetoes = streamProperties()
                .filter(property ->
                        property.isVisible(target, Where.OBJECT_FORMS).isAllowed()
                                && property.isUsable(target, Where.OBJECT_FORMS).isAllowed())
                .flatMap(property -> property.getVetoes(target, property.get(target)).stream())
                .toList();
        try (Call call = new Call(this, null, target)) {
            return vetoes.isEmpty() ? call.vetoes(this) : vetoes;
        }
    }

    @Override
    public void callBack(Lifecycle moment, Object target) {
        try (Call call = new Call(this, null, target)) {
            lookupFacet(CallbacksFacet.class)
                    .map(facet -> facet.methods().get(moment))
                    .orElse(List.of())
                    .forEach(call::call);
        }
    }

    @Override
    public LayoutNode getLayout(String variant) {
        return Pages.of(this, variant);
    }

    @Override
    public LayoutNode getLayoutOf(Object target) {
        return getLayout(
                evaluate(LayoutFacet.class, target, LayoutFacet::variantOf).orElse(""));
    }

    @Override
    public List<ObjectMember> getMembersInDisplayOrder() {
        return Pages.inDisplayOrder(this);
    }

    List<FieldInfo> injectedFields() {
        return lookupFacet(InjectionFacet.class).map(InjectionFacet::fields).orElse(List.of());
    }

    @Override
    public Object newInstance() {
        try (Injector injector = new Injector(this, Thread.currentThread().getContextClassLoader())) {
            Object made = injector.newInstance(getClassInfo(), injectedFields());
            callBack(Lifecycle.CREATED, made);
            return made;
        }
    }

    @Override
    public void inject(Object target) {
        try (Injector injector = new Injector(this, target.getClass().getClassLoader())) {
            injector.fill(target, injectedFields());
        }
    }

    @Override
    public Object getService() {
        if (getBeanSort() != BeanSort.SERVICE) {
            throw new IllegalStateException(this + " is no domain service");
        }
        try (Injector injector = new Injector(this, Thread.currentThread().getContextClassLoader())) {
            return injector.service(getClassInfo(), "");
        }
    }
}
