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
import metamodel.core.assembly.Assembly;
import metamodel.core.model.Member;
import metamodel.core.model.Specification;

/** What the contexts of a class, a member and a parameter have in common. */
abstract class Context implements ProcessContext {
    private final Assembly assembly;
    private final Specification spec;
    private final MethodPool methods;
    private final FacetHolder holder;

    Context(Assembly assembly, Specification spec, MethodPool methods) {
        this.assembly = assembly;
        this.spec = spec;
        this.methods = methods;
        this.holder = spec;
    }

    Context(Context ofClass, FacetHolder holder) {
        this.assembly = ofClass.assembly;
        this.spec = ofClass.spec;
        this.methods = ofClass.methods;
        this.holder = holder;
    }

    final Specification spec() {
        return spec;
    }

    final MethodPool methods() {
        return methods;
    }

    @Override
    public final ClassInfo getCls() {
        return spec.getClassInfo();
    }

    @Override
    public final FacetHolder getTypeHolder() {
        return spec;
    }

    @Override
    public final FacetHolder getFacetHolder() {
        return holder;
    }

    @Override
    public final Settings getSettings() {
        return assembly.settings();
    }

    @Override
    public final Release getRelease() {
        return assembly.rules().release();
    }

    @Override
    public final boolean isExcluded(String alias) {
        return assembly.excludedAliases().contains(alias);
    }

    @Override
    public final List<MethodInfo> findMethods(String name) {
        return methods.find(name);
    }

    @Override
    public final void offerMethod(String name, MethodInfo method) {
        methods.offer(name, method);
    }

    @Override
    public final List<MethodInfo> findOfferedMethods(String name) {
        return methods.offered(name);
    }

    @Override
    public final void removeMethod(MethodInfo method) {
        methods.remove(method);
    }

    @Override
    public final void rejectMethod(MethodInfo method, String expected) {
        methods.reject(method, expected);
    }

    static final class OfMember extends Context implements ProcessMethodContext {
        private final Member member;
        private final boolean mixinMain;

        OfMember(Context ofClass, Member member) {
            super(ofClass, member);
            this.member = member;
            MixinFacet mixin = getTypeHolder().getFacet(MixinFacet.class);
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

    static final class OfParameter extends Context implements ProcessParameterContext {
        private final Member action;
        private final int number;

        OfParameter(Context ofClass, Member action, int number) {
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
            return action;
        }

        @Override
        public int getParamNum() {
            return number;
        }
    }
}
