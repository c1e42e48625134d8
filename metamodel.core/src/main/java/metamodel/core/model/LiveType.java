package metamodel.core.model;

import java.util.List;
import java.util.Optional;
import metamodel.api.facets.CallbacksFacet;
import metamodel.api.facets.CssClassFacet;
import metamodel.api.facets.IconFacet;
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
import metamodel.core.live.Call;
import metamodel.core.live.Checks;
import metamodel.core.live.Injector;
import metamodel.core.live.Instances;
import metamodel.core.live.Stored;
import org.jspecify.annotations.Nullable;

/** The operations of a specification that act on instances of its class. */
public abstract class LiveType extends Element implements ObjectSpecification {
    LiveType(Model model, Identifier identifier, Object[] facets) {
        super(model, identifier, facets);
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

    private Call begin(Object target) {
        return new Call(model().live(), this, null, target);
    }

    private <F extends Facet, T> Optional<T> evaluate(Class<F> kind, Object target, Call.Question<F, T> question) {
        try (Call call = begin(target)) {
            return call.evaluate(kind, question);
        }
    }

    @Override
    public Consent isValid(Object target) {
        return Checks.consentOf(getVetoes(target));
    }

    @Override
    public List<Veto> getVetoes(Object target) {
        try (Call call = begin(target)) {
            return Checks.vetoesOfState(call, this);
        }
    }

    @Override
    public void callBack(Lifecycle moment, Object target) {
        try (Call call = begin(target)) {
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

    private Injector injector(@Nullable ClassLoader fallbackLoader) {
        return new Injector(model().live(), this, fallbackLoader);
    }

    @Override
    public Object newInstance() {
        try (Injector injector = injector(Thread.currentThread().getContextClassLoader())) {
            Object made = injector.newObject(this);
            callBack(Lifecycle.CREATED, made);
            return made;
        }
    }

    @Override
    public void inject(Object target) {
        try (Injector injector = injector(target.getClass().getClassLoader())) {
            injector.inject(target, this);
        }
    }

    @Override
    public Object getService() {
        if (getBeanSort() != BeanSort.SERVICE) {
            throw new IllegalStateException(this + " is no domain service");
        }
        try (Injector injector = injector(Thread.currentThread().getContextClassLoader())) {
            return injector.domainService(this);
        }
    }

    @Override
    public Optional<String> getId(Object target) {
        return new Stored(model().live(), this, target.getClass().getClassLoader()).idOf(target);
    }

    @Override
    public Optional<Object> find(String id) {
        return stored().find(id);
    }

    @Override
    public List<Object> getInstances() {
        return stored().instances();
    }

    private Stored stored() {
        return new Stored(model().live(), this, Thread.currentThread().getContextClassLoader());
    }
}
