package metamodel.core.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import metamodel.api.PlainDomain;
import metamodel.core.work.Identity;
import metamodel.core.work.Job;
import org.jspecify.annotations.Nullable;

/** Reads each domain bundle and plain domain once, and keeps the result for as long as that one is there. */
public final class DomainReader {
    private final JdkSource jdk = new JdkSource();
    private final IdentityHashMap<Object, Input> inputs = new IdentityHashMap<>();
    private @Nullable Domain latest;

    /** Returns the same instance as last time if nothing has changed. */
    public synchronized Domain read(List<DomainBundle> bundles, List<PlainDomain> plains, Job job) {
        Set<Object> present = Collections.newSetFromMap(new IdentityHashMap<>());
        present.addAll(bundles);
        present.addAll(plains);
        for (Object key : List.copyOf(inputs.keySet())) {
            if (!present.contains(key)) {
                Objects.requireNonNull(inputs.remove(key)).close();
            }
        }
        List<Input> current = new ArrayList<>();
        List<BundleSource> sources = new ArrayList<>();
        for (DomainBundle bundle : bundles.stream()
                .sorted(Comparator.comparing(each -> BundleSource.labelOf(each.wiring())))
                .toList()) {
            Input input = inputs.computeIfAbsent(
                    bundle, key -> new BundleSource(bundle.wiring()).readDomain(bundle.header(), job));
            input.classes().keySet().forEach(source -> sources.add((BundleSource) source));
            current.add(input);
        }
        List<Input> plainInputs = plains.stream()
                .map(plain -> inputs.computeIfAbsent(plain, key -> PlainReader.read(plain, job)))
                .toList();
        current.addAll(plainInputs);
        if (latest == null || !Identity.sameElements(latest.inputs(), current)) {
            latest = new Domain(finderFor(plainInputs, sources), current);
        }
        return latest;
    }

    private ClassFinder finderFor(List<Input> plainInputs, List<BundleSource> bundles) {
        if (latest != null
                && Identity.sameElements(latest.finder().plainInputs(), plainInputs)
                && bundles.stream().noneMatch(BundleSource::importsDynamically)
                && bundles.stream().allMatch(latest.finder()::adopt)) {
            return latest.finder();
        }
        ClassFinder finder = new ClassFinder(jdk, plainInputs);
        bundles.forEach(finder::adopt);
        return finder;
    }

    public synchronized void close() {
        inputs.values().forEach(Input::close);
        inputs.clear();
    }
}
