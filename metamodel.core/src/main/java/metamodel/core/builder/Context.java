package metamodel.core.builder;

import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.MixinFacet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.FeatureType;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ProcessContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.api.spi.ProcessParameterContext;
import metamodel.core.model.Member;
import metamodel.core.model.Specification;

/** What the contexts of a class, a member and a parameter have in common. */
abstract class Context implements ProcessContext {
    private final Factories factories;
    private final Specification spec;
    private final FacetHolder holder;

    Context(Factories factories, Specification spec, FacetHolder holder) {
        this.factories = factories;
        this.spec = spec;
        this.holder = holder;
    }

    /** Returns the context of the class, which has what the factories share. */
    abstract ClassIntrospection ofClass();

    final Factories factories() {
        return factories;
    }

    final Specification spec() {
        return spec;
    }

    @Override
    public final ClassInfo getCls() {
        return spec.getClassInfo();
    }

    @Override
    public final FacetHolder getTypeHolder() {
        ofClass().touch();
        return spec;
    }

    @Override
    public final FacetHolder getFacetHolder() {
        ofClass().touch();
        return holder;
    }

    @Override
    public final Settings getSettings() {
        return factories.basis().settings();
    }

    @Override
    public final Release getRelease() {
        return factories.basis().release();
    }

    @Override
    public final boolean isExcluded(String alias) {
        return factories.isExcluded(alias);
    }

    @Override
    public final List<MethodInfo> findMethods(String name) {
        return ofClass().methods().find(name);
    }

    @Override
    public final void offerMethod(String name, MethodInfo method) {
        ofClass().methodsToChange().offer(name, method);
    }

    @Override
    public final List<MethodInfo> findOfferedMethods(String name) {
        return ofClass().methods().offered(name);
    }

    @Override
    public final void removeMethod(MethodInfo method) {
        ofClass().methodsToChange().remove(method);
    }

    @Override
    public final void rejectMethod(MethodInfo method, String expected) {
        ofClass().methodsToChange().reject(method, expected);
    }

    private abstract static class OfFeature extends Context {
        private final ClassIntrospection ofClass;

        OfFeature(ClassIntrospection ofClass, FacetHolder holder) {
            super(ofClass.factories(), ofClass.spec(), holder);
            this.ofClass = ofClass;
        }

        @Override
        final ClassIntrospection ofClass() {
            return ofClass;
        }
    }

    static final class OfMember extends OfFeature implements ProcessMethodContext {
        private final Member member;
        private final boolean mixinMain;

        OfMember(ClassIntrospection ofClass, Member member) {
            super(ofClass, member);
            this.member = member;
            MixinFacet mixin = spec().getFacet(MixinFacet.class);
            this.mixinMain = mixin != null
                    && mixin.mainMethod().equals(member.getMethod().getName());
        }

        @Override
        public Optional<AnnotationInfo> getAnnotation(String type) {
            Optional<AnnotationInfo> own = getMethod().getAnnotation(type);
            return mixinMain && own.isEmpty() ? getCls().getAnnotation(type) : own;
        }

        @Override
        public String getId() {
            return member.getId();
        }

        @Override
        public FeatureType getFeatureType() {
            return member.getFeatureType();
        }

        @Override
        public MethodInfo getMethod() {
            return member.getMethod();
        }

        @Override
        public boolean isMixinMain() {
            return mixinMain;
        }
    }

    static final class OfParameter extends OfFeature implements ProcessParameterContext {
        private final Member action;
        private final int number;

        OfParameter(ClassIntrospection ofClass, Member action, int number) {
            super(ofClass, action.parameters().get(number));
            this.action = action;
            this.number = number;
        }

        @Override
        public Optional<AnnotationInfo> getAnnotation(String type) {
            return getParameter().getAnnotation(type);
        }

        @Override
        public MethodInfo getMethod() {
            return action.getMethod();
        }

        @Override
        public FacetHolder getActionHolder() {
            ofClass().touch();
            return action;
        }

        @Override
        public int getParamNum() {
            return number;
        }
    }
}
