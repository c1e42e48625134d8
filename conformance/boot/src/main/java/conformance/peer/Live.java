package conformance.peer;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.util.ClassUtils;

/**
 * Wraps an object of the running framework. Its methods are called by reflection, since their names differ between
 * releases.
 */
record Live(Object value) {
    boolean has(String name) {
        return find(name, 0).isPresent();
    }

    /** Calls the first of the named methods that exists. The names are separated by {@code |}. */
    Optional<Live> ask(String names, Object... arguments) {
        Method method = Stream.of(names.split("\\|", -1))
                .flatMap(name -> find(name, arguments.length).stream())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(value.getClass() + " has no " + names));
        Object[] values = arguments.clone();
        for (int i = 0; i < values.length; i++) {
            values[i] = convert(values[i], method.getParameterTypes()[i]);
        }
        try {
            method.setAccessible(true);
            Object result = method.invoke(value, values);
            return (result instanceof Optional<?> optional ? optional : Optional.ofNullable(result)).map(Live::new);
        } catch (InvocationTargetException e) {
            throw new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private Optional<Method> find(String name, int parameters) {
        return Stream.of(value.getClass().getMethods())
                .filter(method -> method.getName().equals(name) && method.getParameterCount() == parameters)
                .map(ClassUtils::getInterfaceMethodIfPossible)
                .max(Comparator.comparing(method ->
                        Stream.of(method.getParameterTypes()).allMatch(type -> type.isEnum() || type == Class.class)));
    }

    /** Converts a name to the enum constant, if the parameter's type is an enum. */
    private static Object convert(Object argument, Class<?> type) {
        return !type.isEnum()
                ? argument
                : Stream.of(type.getEnumConstants())
                        .filter(constant -> constant.toString().equals(argument))
                        .findFirst()
                        .orElseThrow();
    }

    Live get(String names, Object... arguments) {
        return ask(names, arguments).orElseThrow();
    }

    String text(String names) {
        return ask(names).map(Live::toString).orElse("");
    }

    boolean is(String names) {
        return Boolean.TRUE.equals(get(names).value);
    }

    List<Live> list(String names, Object... arguments) {
        Object all = get(names, arguments).value;
        List<Live> list = new ArrayList<>();
        if (all instanceof Stream<?> stream) {
            stream.forEach(each -> list.add(new Live(each)));
        } else {
            ((Iterable<?>) all).forEach(each -> list.add(new Live(each)));
        }
        return list;
    }

    String simpleName() {
        return value.getClass().getSimpleName();
    }

    @Override
    public String toString() {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        return value instanceof Class<?> type ? type.getTypeName() : value.toString();
    }
}
