package metamodel.core.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.InjectedConstructorFacet;
import metamodel.api.spec.BeanSort;
import metamodel.core.link.LinkedClass;
import metamodel.core.link.LinkedField;
import metamodel.core.link.LinkedMethod;
import org.jspecify.annotations.Nullable;

/**
 * Instantiates domain classes and injects their services. It holds the OSGi services that it gets until it is closed.
 */
final class Injector implements AutoCloseable {
    /**
     * The instances of domain services that the runtime made itself. Each is stored with its own class, so it outlives
     * a revision without keeping a class loader alive.
     */
    private static final ClassValue<AtomicReference<Object>> SINGLETONS = new ClassValue<>() {
        @Override
        protected AtomicReference<Object> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    /** Domain services may depend on each other, so only one thread at a time instantiates them. */
    private static final Object MAKING = new Object();

    private final Element element;
    private final @Nullable ClassLoader fallbackLoader;
    private final List<Runnable> releases = new ArrayList<>(0);

    /**
     * The services that are being made. One whose fields are still being injected can already be given to others, which
     * allows cycles. The value is null while the constructor runs.
     */
    private final Map<Class<?>, @Nullable Object> unfinished = new HashMap<>(0);

    /**
     * @param element the element to name in errors
     * @param fallbackLoader the class loader for classes of plain jars and folders, which have no bundle to load them
     */
    Injector(Element element, @Nullable ClassLoader fallbackLoader) {
        this.element = element;
        this.fallbackLoader = fallbackLoader;
    }

    Class<?> load(ClassInfo type) {
        if (type.isPrimitive()) {
            return Values.primitive(type.getName());
        }
        if (type.getComponentType().isPresent()) {
            return load(type.getComponentType().get()).arrayType();
        }
        try {
            return ((LinkedClass) type).source().load(type.getName(), fallbackLoader);
        } catch (ClassNotFoundException | LinkageError e) {
            throw Call.explain(element, e);
        }
    }

    Object newInstance(ClassInfo type, List<FieldInfo> injected) {
        MethodInfo constructor = type.getConstructors().stream()
                .filter(each -> each.getParameters().isEmpty())
                .findFirst()
                .orElseThrow(() -> Call.explain(
                        element, new NoSuchMethodException(type + " has no constructor without parameters")));
        return fill(construct(type, constructor, Member.NO_ARGUMENTS), injected);
    }

    Object construct(ClassInfo type, MethodInfo constructor, Object[] values) {
        try {
            return ((LinkedMethod) constructor).construct(load(type), values);
        } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
            throw Call.explain(element, e);
        }
    }

    Object fill(Object instance, List<FieldInfo> injected) {
        for (FieldInfo each : injected) {
            Object value = valueFor(
                    each.getType(), ", for the field " + instance.getClass().getName() + "#" + each);
            try {
                ((LinkedField) each).bind(instance).set(instance, value);
            } catch (ReflectiveOperationException | LinkageError | IllegalArgumentException e) {
                throw Call.explain(element, e);
            }
        }
        return instance;
    }

    private Object valueFor(TypeInfo type, String purpose) {
        if (!type.getName().equals("java.util.List") && !type.getName().equals("java.util.Collection")) {
            return service(type.getRawClass(), purpose);
        }
        ClassInfo each = type.getElementType().orElse(type.getRawClass());
        List<Object> registered = element.model().services().get(load(each), Integer.MAX_VALUE, releases::add);
        return registered.isEmpty() ? domainServices(each).map(this::singleton).toList() : registered;
    }

    Object service(ClassInfo type, String purpose) {
        return element.model().services().get(load(type), 1, releases::add).stream()
                .findFirst()
                .or(() -> domainServices(type).findFirst().map(this::singleton))
                .orElseThrow(() -> Call.explain(
                        element,
                        new IllegalStateException("no " + type.getName() + " service is registered" + purpose)));
    }

    private Stream<Specification> domainServices(ClassInfo type) {
        return element.model().domainSpecifications().stream()
                .filter(spec -> spec.getBeanSort() == BeanSort.SERVICE
                        && (spec.getClassInfo() == type
                                || spec.getClassInfo().getSupertypes().contains(type)))
                .sorted(Comparator.comparing(spec -> spec.getClassInfo() != type));
    }

    private Object singleton(Specification spec) {
        Class<?> type = load(spec.getClassInfo());
        synchronized (MAKING) {
            Object known = unfinished.containsKey(type)
                    ? unfinished.get(type)
                    : SINGLETONS.get(type).get();
            if (known != null) {
                return known;
            }
            if (unfinished.containsKey(type)) {
                throw Call.explain(
                        element,
                        new IllegalStateException("the constructor of " + type.getName() + " needs that very service"));
            }
            boolean outermost = unfinished.isEmpty();
            unfinished.put(type, null);
            try {
                Object made = constructWithServices(spec);
                unfinished.put(type, made);
                fill(made, spec.injectedFields());
                // In a cycle the inner services hold the outer one, so none is kept unless all could be finished.
                if (outermost) {
                    unfinished.forEach((each, service) -> SINGLETONS.get(each).set(service));
                }
                return made;
            } finally {
                if (outermost) {
                    unfinished.clear();
                }
            }
        }
    }

    /** Calls the constructor that is marked for injection, or else the one with the fewest parameters, with services. */
    private Object constructWithServices(Specification spec) {
        ClassInfo type = spec.getClassInfo();
        MethodInfo constructor = spec.lookupFacet(InjectedConstructorFacet.class)
                .map(InjectedConstructorFacet::constructor)
                .or(() -> type.getConstructors().stream()
                        .min(Comparator.comparingInt(
                                each -> each.getParameters().size())))
                .orElseThrow();
        return construct(
                type,
                constructor,
                constructor.getParameters().stream()
                        .map(each -> valueFor(each.getType(), ", for the constructor of " + type))
                        .toArray());
    }

    @Override
    public void close() {
        releases.forEach(Runnable::run);
    }
}
