package metamodel.core.model;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.ParameterInfo;
import metamodel.api.facets.DisablingFacet;
import metamodel.api.facets.HidingFacet;
import metamodel.api.facets.Interaction;
import metamodel.api.facets.MixinFacet;
import metamodel.api.facets.TitleFacet;
import metamodel.api.facets.ValidatingFacet;
import metamodel.api.spec.Consent;
import metamodel.api.spec.DomainException;
import metamodel.api.spec.Facet;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Where;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.LinkedField;
import metamodel.core.link.LinkedMethod;
import org.jspecify.annotations.Nullable;

/** One interaction with a live object. It makes the mixin when that is needed, and holds services until it is closed. */
final class Call implements Interaction, AutoCloseable {
    private static final Map<String, Object> ZEROS = Map.of(
            "boolean", false, "char", '\0', "byte", (byte) 0, "short", (short) 0, "int", 0, "long", 0L, "float", 0f,
            "double", 0d);

    private final Element element;
    private final @Nullable Member member;
    private final Object target;
    private final List<Runnable> releases = new ArrayList<>(0);
    private Intent intent = Intent.VIEW;
    private Where where = Where.OBJECT_FORMS;
    private @Nullable Object proposed;
    private @Nullable Object[] arguments = Member.NO_ARGUMENTS;
    private @Nullable Object mixin;

    Call(Element element, @Nullable Member member, Object target) {
        this.element = element;
        this.member = member;
        this.target = Objects.requireNonNull(target, "target");
    }

    Call in(Where place) {
        where = Objects.requireNonNull(place);
        return this;
    }

    Call proposing(Intent purpose, @Nullable Object value) {
        intent = purpose;
        proposed = value;
        return this;
    }

    Call withArguments(@Nullable Object[] pending) {
        arguments =
                Arrays.copyOf(pending, member == null ? 0 : member.parameters().size());
        return this;
    }

    Consent visible(Element asked) {
        return asked.ask(HidingFacet.class, facet -> facet.hides(this));
    }

    Consent usable(Element asked) {
        return asked.ask(DisablingFacet.class, facet -> facet.disables(this));
    }

    Consent valid(Element asked) {
        return asked.ask(ValidatingFacet.class, facet -> facet.invalidates(this));
    }

    /** Asks a facet for something that it may not have. */
    @FunctionalInterface
    interface Question<F, T> {
        @Nullable
        T apply(F facet, Interaction interaction);
    }

    <F extends Facet, T> Optional<T> evaluate(Class<F> kind, Question<F, T> question) {
        F facet = element.getFacet(kind);
        return facet == null ? Optional.empty() : Optional.ofNullable(question.apply(facet, this));
    }

    static @Nullable Object invoke(Element element, LinkedMethod method, Object receiver, @Nullable Object[] values) {
        try {
            return method.invoke(receiver, values);
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
            throw explain(element, e);
        }
    }

    private static RuntimeException explain(Element element, Throwable thrown) {
        if (thrown instanceof IllegalArgumentException) {
            return new IllegalArgumentException(element + ": " + thrown.getMessage(), thrown);
        }
        Throwable cause = thrown instanceof InvocationTargetException ? thrown.getCause() : thrown;
        return new DomainException(element.getIdentifier(), cause == null ? thrown : cause);
    }

    @Override
    public Intent getIntent() {
        return intent;
    }

    @Override
    public FacetHolder getElement() {
        return element;
    }

    @Override
    public Object getTarget() {
        return target;
    }

    @Override
    public Where getWhere() {
        return where;
    }

    @Override
    public @Nullable Object getProposed() {
        return proposed;
    }

    @Override
    public List<?> getArguments() {
        return Collections.unmodifiableList(Arrays.asList(arguments));
    }

    @Override
    public @Nullable Object call(MethodInfo method, @Nullable Object... last) {
        List<ParameterInfo> parameters = method.getParameters();
        int leading = parameters.size() - last.length;
        if (leading < 0) {
            throw new IllegalArgumentException(element + ": " + method + " does not take " + last.length + " values");
        }
        @Nullable Object[] values = Arrays.copyOf(arguments, parameters.size());
        System.arraycopy(last, 0, values, leading, last.length);
        for (int i = 0; i < values.length; i++) {
            if (values[i] == null) {
                values[i] = ZEROS.get(parameters.get(i).getType().getName());
            }
        }
        LinkedClass mixinClass = member == null ? null : member.mixinClass();
        return callOn(
                ((LinkedMethod) method).owner() == mixinClass ? mixin(Objects.requireNonNull(mixinClass)) : target,
                method,
                values);
    }

    private Object mixin(LinkedClass type) {
        if (mixin == null) {
            MixinFacet facet =
                    element.model().of(type).lookupFacet(MixinFacet.class).orElseThrow();
            mixin = construct(type, facet.constructor(), new Object[] {target}, facet.injected());
        }
        return mixin;
    }

    @Override
    public @Nullable Object callOn(Object receiver, MethodInfo method, @Nullable Object... values) {
        return invoke(element, (LinkedMethod) method, receiver, values);
    }

    @Override
    public @Nullable Object read(FieldInfo field) {
        try {
            return ((LinkedField) field).bind(target).get(target);
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
            throw explain(element, e);
        }
    }

    @Override
    public Class<?> load(ClassInfo type) {
        try {
            return ((LinkedClass) type)
                    .source()
                    .load(type.getName(), target.getClass().getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            throw explain(element, e);
        }
    }

    @Override
    public Object newInstance(ClassInfo type, List<FieldInfo> injected) {
        MethodInfo constructor = type.getConstructors().stream()
                .filter(each -> each.getParameters().isEmpty())
                .findFirst()
                .orElseThrow(() ->
                        explain(element, new NoSuchMethodException(type + " has no constructor without parameters")));
        return construct(type, constructor, Member.NO_ARGUMENTS, injected);
    }

    private Object construct(ClassInfo type, MethodInfo constructor, Object[] values, List<FieldInfo> injected) {
        try {
            Object instance = ((LinkedMethod) constructor).construct(load(type), values);
            for (FieldInfo each : injected) {
                Field field = ((LinkedField) each).bind(instance);
                boolean all = field.getType() == List.class || field.getType() == Collection.class;
                field.set(
                        instance,
                        all
                                ? services(
                                        load(each.getType()
                                                .getElementType()
                                                .orElse(each.getType().getRawClass())),
                                        Integer.MAX_VALUE)
                                : service(field.getType(), ", for the field " + type + "#" + each));
            }
            return instance;
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
            throw explain(element, e);
        }
    }

    @Override
    public Object getService(ClassInfo type) {
        return service(load(type), "");
    }

    private Object service(Class<?> type, String purpose) {
        return services(type, 1).stream()
                .findFirst()
                .orElseThrow(() -> explain(
                        element,
                        new IllegalStateException("no " + type.getName() + " service is registered" + purpose)));
    }

    private List<Object> services(Class<?> type, int most) {
        return element.model().services().get(type, most, releases::add);
    }

    @Override
    public String titleOf(Object object) {
        // A subclass that a persistence layer made at run time is not in the model.
        for (Class<?> type = object.getClass(); type != null; type = type.getSuperclass()) {
            ObjectSpecification spec = element.model().getSpecification(type).orElse(null);
            if (spec != null
                    && (spec.containsFacet(TitleFacet.class)
                            || spec.getBeanSort().isDomainObject())) {
                return spec.getTitle(object);
            }
        }
        return object.toString();
    }

    @Override
    public void close() {
        releases.forEach(Runnable::run);
    }
}
