package metamodel.core.link;

import java.lang.reflect.Array;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.TypeName;
import org.jspecify.annotations.Nullable;

/** The view of an annotation. If it is merged from several, an attribute that it lacks is looked up in the next one. */
final class LinkedAnnotation implements AnnotationInfo {
    private final ClassFile.Annotation written;
    private final Scope scope;
    private final @Nullable LinkedAnnotation further;

    /** Cached, since many elements share this annotation. The map is immutable, so a race to compute it is harmless. */
    private @Nullable SortedMap<String, String> simpleValues;

    LinkedAnnotation(ClassFile.Annotation written, Scope scope, @Nullable LinkedAnnotation further) {
        this.written = written;
        this.scope = scope;
        this.further = further;
    }

    /** Returns this annotation, with the other as the fallback for attributes that it does not set. */
    LinkedAnnotation over(@Nullable LinkedAnnotation other) {
        return other == null ? this : new LinkedAnnotation(written, scope, other);
    }

    /**
     * Tells whether the annotation's type has one of the names. This is the innermost loop of a build, and the names
     * share long prefixes, so their cached hash codes are compared first.
     */
    boolean isOneOf(String[] names) {
        String own = written.type();
        for (String name : names) {
            if (name.hashCode() == own.hashCode() && name.equals(own)) {
                return true;
            }
        }
        return false;
    }

    ClassFile.Annotation written() {
        return written;
    }

    LinkedClass type() {
        return scope.resolve(written.type());
    }

    @Override
    public String getTypeName() {
        return written.type();
    }

    /** Returns the nearest of the merged annotations that sets the attribute, or this one if none does. */
    private LinkedAnnotation annotationThatSets(String attribute) {
        for (LinkedAnnotation each = further == null ? null : this; each != null; each = each.further) {
            if (each.written.values().containsKey(attribute)) {
                return each;
            }
        }
        return this;
    }

    private @Nullable Object written(String attribute) {
        return annotationThatSets(attribute).written.values().get(attribute);
    }

    private <T> Optional<T> value(String attribute, Class<T> type) {
        Object value = written(attribute);
        return value != null && type.isInstance(value) ? Optional.of(type.cast(value)) : Optional.empty();
    }

    private <T> Stream<T> values(String attribute, Class<T> type) {
        return value(attribute, Object.class).stream()
                .<Object>flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                .filter(type::isInstance)
                .map(type::cast);
    }

    @Override
    public Optional<String> getString(String attribute) {
        return written(attribute) instanceof String text && !text.isEmpty() ? Optional.of(text) : Optional.empty();
    }

    @Override
    public Optional<Integer> getInt(String attribute) {
        return value(attribute, Integer.class);
    }

    @Override
    public Optional<Boolean> getBoolean(String attribute) {
        return value(attribute, Boolean.class);
    }

    @Override
    public Optional<ClassInfo> getClass(String attribute) {
        return written(attribute) instanceof TypeName type
                ? Optional.of(annotationThatSets(attribute).scope.resolve(type.fullName()))
                : Optional.empty();
    }

    @Override
    public List<String> getStrings(String attribute) {
        return values(attribute, String.class).toList();
    }

    @Override
    public List<ClassInfo> getClasses(String attribute) {
        return value(attribute, Object.class).isEmpty()
                ? List.of()
                : values(attribute, TypeName.class)
                        .<ClassInfo>map(
                                type -> annotationThatSets(attribute).scope.resolve(type.fullName()))
                        .toList();
    }

    @Override
    public List<AnnotationInfo> getAnnotations(String attribute) {
        return values(attribute, ClassFile.Annotation.class)
                .<AnnotationInfo>map(nested -> new LinkedAnnotation(nested, annotationThatSets(attribute).scope, null))
                .toList();
    }

    @Override
    public SortedMap<String, String> getSimpleValues() {
        SortedMap<String, String> known = simpleValues;
        if (known == null) {
            known = collectSimpleValues();
            simpleValues = known;
        }
        return known;
    }

    private SortedMap<String, String> collectSimpleValues() {
        SortedMap<String, String> simple = new TreeMap<>();
        for (LinkedAnnotation each = this; each != null; each = each.further) {
            each.written.values().forEach((attribute, value) -> {
                if (value instanceof TypeName type) {
                    simple.putIfAbsent(attribute, type.fullName());
                } else if (value instanceof Comparable) {
                    simple.putIfAbsent(attribute, value.toString());
                }
            });
        }
        return Collections.unmodifiableSortedMap(simple);
    }

    @Override
    public String toString() {
        return "@" + getTypeName() + getSimpleValues();
    }

    @Override
    public <T> Optional<T> getValue(String attribute, Class<T> type) {
        return valueOrDefault(attribute).filter(type::isInstance).map(type::cast);
    }

    @Override
    public <T> List<T> getValues(String attribute, Class<T> type) {
        return valueOrDefault(attribute).stream()
                .<Object>flatMap(value -> value instanceof List<?> list ? list.stream() : Stream.of(value))
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    private Optional<Object> valueOrDefault(String attribute) {
        return value(attribute, Object.class)
                .map(value -> link(value, annotationThatSets(attribute).scope))
                .or(() -> Overrides.defaultOf(type(), attribute).map(value -> link(value, type().scope())));
    }

    private static Object link(Object value, Scope from) {
        if (value instanceof TypeName name) {
            return from.resolve(name.fullName());
        }
        if (value instanceof ClassFile.Annotation nested) {
            return new LinkedAnnotation(nested, from, null);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(each -> link(each, from)).toList();
        }
        return value.getClass().isArray()
                ? IntStream.range(0, Array.getLength(value))
                        .mapToObj(i -> Array.get(value, i))
                        .toList()
                : value;
    }
}
