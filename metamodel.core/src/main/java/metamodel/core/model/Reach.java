package metamodel.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.facets.TypeOfFacet;
import metamodel.api.facets.UnclaimedMethodsFacet;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.ObjectFeature;
import org.jspecify.annotations.Nullable;

/**
 * Which types the framework comes to. It starts with those that it discovers, and follows signatures for as many steps as the
 * release says. A superclass is as near as its subclass.
 */
public final class Reach {
    private final Map<Specification, Way> ways = new IdentityHashMap<>();

    /** A type that an element's signature names. A method that is no member counts for its class. */
    public record Link(ClassInfo type, Identifier from) {}

    /** How a type is come to, and which element of the domain was the last on the way. */
    record Way(int steps, Specification owner, Identifier element) {}

    /** Gives each class's specification, or null if it has none yet. */
    public Reach(Collection<Specification> all, Function<ClassInfo, @Nullable Specification> specs, int mostSteps) {
        List<Specification> level = all.stream()
                .filter(spec -> spec.isDiscovered() && spec.isInDomain() && !spec.isAbstract())
                .collect(Collectors.toCollection(ArrayList::new));
        level.forEach(spec -> ways.put(spec, new Way(0, spec, spec.getIdentifier())));
        for (int steps = 0; steps <= mostSteps; steps++) {
            addSuperclasses(level, specs);
            List<Specification> next = new ArrayList<>();
            for (Specification spec : steps < mostSteps ? level : List.<Specification>of()) {
                follow(spec, specs, next);
            }
            level = next;
        }
    }

    /** A library's superclass is seen through the methods that it passes on. */
    private void addSuperclasses(List<Specification> level, Function<ClassInfo, @Nullable Specification> specs) {
        for (int i = 0; i < level.size(); i++) {
            Specification spec = level.get(i);
            Specification superclass =
                    spec.getClassInfo().getSuperclass().map(specs).orElse(null);
            if (superclass != null && superclass.isInDomain() && spec.getBeanSort() != BeanSort.VALUE) {
                enter(superclass, Objects.requireNonNull(ways.get(spec)), level);
            }
        }
    }

    private void follow(
            Specification spec, Function<ClassInfo, @Nullable Specification> specs, List<Specification> next) {
        Way way = Objects.requireNonNull(ways.get(spec));
        for (Link link : spec.getBeanSort() == BeanSort.VALUE || spec.isOfAGuest() ? List.<Link>of() : spec.links()) {
            Specification target = specs.apply(link.type);
            if (target != null && !ways.containsKey(target)) {
                enter(
                        target,
                        spec.isInDomain()
                                ? new Way(way.steps + 1, spec, link.from)
                                : new Way(way.steps + 1, way.owner, way.element),
                        next);
            }
        }
    }

    private void enter(Specification spec, Way way, List<Specification> level) {
        if (ways.putIfAbsent(spec, way) == null) {
            level.add(spec);
        }
    }

    public boolean includes(Specification spec) {
        return ways.containsKey(spec);
    }

    Optional<Way> wayTo(Specification spec) {
        return Optional.ofNullable(ways.get(spec));
    }

    /** Returns the types in the signatures of a class's members, and those that its other methods return. */
    static List<Link> linksOf(Specification spec) {
        Map<ClassInfo, Link> links = new LinkedHashMap<>();
        BiConsumer<ClassInfo, Identifier> add = (type, from) -> links.putIfAbsent(type, new Link(type, from));
        spec.forEachElement(element -> {
            if (element instanceof ObjectFeature feature) {
                add.accept(feature.getType().getRawClass(), element.getIdentifier());
                boolean opaque = element instanceof Member
                        && (feature.getType().getRawClass().getComponentType().isPresent() || element instanceof Action)
                        && spec.getMetaModel().getRelease().has("opaque-arrays");
                feature.lookupFacet(TypeOfFacet.class)
                        .filter(typeOf -> !opaque)
                        .ifPresent(typeOf -> add.accept(typeOf.value(), element.getIdentifier()));
            }
            if (element instanceof Member member) {
                member.getType().getArguments().stream()
                        .filter(argument -> !argument.isWildcard())
                        .forEach(argument -> add.accept(argument.getRawClass(), element.getIdentifier()));
            }
        });
        spec.lookupFacet(UnclaimedMethodsFacet.class)
                .ifPresent(unclaimed -> unclaimed.methods().forEach(each -> {
                    TypeInfo result = each.method().getReturnType();
                    Stream.concat(
                                    Stream.of(result),
                                    result.getArguments().stream().filter(argument -> !argument.isWildcard()))
                            .forEach(type -> add.accept(
                                    type.getRawClass(),
                                    spec.getIdentifier().action(each.method().getName(), each.method())));
                }));
        return List.copyOf(links.values());
    }
}
