package metamodel.core.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import metamodel.api.PlainDomain;
import metamodel.core.work.Identity;
import metamodel.core.work.Job;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.wiring.BundleWiring;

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
        Map<BundleWiring, BundleSource> sources = new HashMap<>();
        for (DomainBundle bundle : bundles.stream()
                .sorted(Comparator.comparing(each -> BundleSource.labelOf(each.wiring())))
                .toList()) {
            Input input = inputs.computeIfAbsent(
                    bundle, key -> new BundleSource(bundle.wiring()).readDomain(bundle.header(), job));
            input.classes().keySet().forEach(source -> sources.put(bundle.wiring(), (BundleSource) source));
            current.add(input);
        }
        plains.forEach(plain -> current.add(inputs.computeIfAbsent(plain, key -> PlainReader.read(plain, job))));
        if (latest == null || !Identity.sameElements(latest.inputs(), current)) {
            latest = new Domain(jdk, current, sources);
        }
        return latest;
    }

    public synchronized void close() {
        inputs.values().forEach(Input::close);
        inputs.clear();
    }
}
