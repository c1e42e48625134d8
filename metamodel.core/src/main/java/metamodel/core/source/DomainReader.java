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
    private final IdentityHashMap<Object, DomainPart> parts = new IdentityHashMap<>();
    private final ParsedFiles parsedFiles = new ParsedFiles();
    private @Nullable Domain latest;

    /** Returns a part for each bundle, sorted by name and version, and then one for each plain domain. */
    public synchronized List<DomainPart> read(
            List<DomainBundle> bundles, List<PlainDomain> plains, WatchHints hints, Job job) {
        Set<Object> present = Collections.newSetFromMap(new IdentityHashMap<>());
        present.addAll(bundles);
        present.addAll(plains);
        for (Object key : List.copyOf(parts.keySet())) {
            if (!present.contains(key)) {
                Objects.requireNonNull(parts.remove(key)).input().close();
            }
        }
        List<DomainPart> current = new ArrayList<>();
        bundles.stream()
                .sorted(Comparator.comparing(each -> BundleSource.labelOf(each.wiring())))
                .forEach(bundle -> current.add(parts.computeIfAbsent(bundle, key -> DomainPart.of(bundle, job))));
        if (plains.isEmpty() || !plains.stream().allMatch(parts::containsKey)) {
            parsedFiles.beginReading(hints);
        }
        plains.forEach(
                plain -> current.add(parts.computeIfAbsent(plain, key -> DomainPart.of(plain, parsedFiles, job))));
        parsedFiles.endReading();
        return current;
    }

    /** Makes one domain of the parts. Returns the same instance as last time if they are the same. */
    public synchronized Domain join(List<DomainPart> chosen) {
        List<Input> inputs = chosen.stream().map(DomainPart::input).toList();
        if (latest == null || !Identity.sameElements(latest.inputs(), inputs)) {
            List<Input> plainInputs = new ArrayList<>();
            List<BundleSource> bundles = new ArrayList<>();
            for (DomainPart part : chosen) {
                if (part.bundleName().isEmpty()) {
                    plainInputs.add(part.input());
                } else {
                    part.input().classes().keySet().forEach(source -> bundles.add((BundleSource) source));
                }
            }
            latest = new Domain(finderFor(plainInputs, bundles), inputs);
        }
        return latest;
    }

    /** Makes a temporary domain of plain parts. Unlike {@link #join}, this does not remember it. */
    public Domain preview(List<DomainPart> plain) {
        List<Input> inputs = plain.stream().map(DomainPart::input).toList();
        return new Domain(new ClassFinder(jdk, inputs), inputs);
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
        parts.values().forEach(part -> part.input().close());
        parts.clear();
    }
}
