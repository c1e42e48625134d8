package metamodel.core.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import metamodel.core.work.Identity;
import metamodel.core.work.Job;
import org.jspecify.annotations.Nullable;

/** Reads each domain bundle and plain domain once, and keeps the result for as long as that one is there. */
public final class DomainReader {
    private final JdkSource jdk = new JdkSource();
    private final Map<Object, DomainPart> parts = new IdentityHashMap<>();
    private final Map<PlainRequest, ParsedFiles> parsedFiles = new IdentityHashMap<>();
    private List<DomainPart> joined = List.of();
    private @Nullable Domain latest;

    /** Returns a part for each bundle, sorted by name and version, and then one for each plain domain. */
    public synchronized List<DomainPart> read(List<DomainBundle> bundles, List<PlainRequest> plains, Job job) {
        List<DomainPart> current = new ArrayList<>();
        bundles.stream()
                .sorted(Comparator.comparing(each -> BundleSource.labelOf(each.wiring())))
                .forEach(bundle -> current.add(parts.computeIfAbsent(bundle, key -> DomainPart.of(bundle, job))));
        for (PlainRequest plain : plains) {
            if (!parts.containsKey(plain)) {
                parts.put(plain, read(plain, job));
                plain.forgetEarlierOnes();
            }
            current.add(parts.get(plain));
        }
        parts.values().stream()
                .filter(part -> current.stream().noneMatch(kept -> kept.input() == part.input()))
                .forEach(gone -> gone.input().close());
        parts.values().retainAll(current);
        parsedFiles.keySet().retainAll(plains);
        return current;
    }

    private DomainPart read(PlainRequest plain, Job job) {
        PlainRequest earlier = parsedFiles.keySet().stream()
                .filter(each -> each.domain().inputs().equals(plain.domain().inputs()))
                .findFirst()
                .orElse(null);
        ParsedFiles known = parsedFiles.get(earlier);
        Set<Path> changed = earlier == null ? null : plain.changedSince(earlier);
        DomainPart part = known == null || changed == null
                ? null
                : Saves.apply(Objects.requireNonNull(parts.get(earlier)), known, changed)
                        .orElse(null);
        if (part == null) {
            known = new ParsedFiles(plain.isWatched(), known, changed);
            part = DomainPart.of(plain.domain(), known, job);
            known.endReading();
        }
        parsedFiles.remove(earlier);
        parsedFiles.put(plain, known);
        return part;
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
        if (!Identity.sameElements(joined, chosen)) {
            latest = latest.editedAs(chosen);
            joined = chosen;
        }
        return latest;
    }

    /** Makes a temporary domain of plain parts. Unlike {@link #join}, this does not remember it. */
    public Domain preview(List<DomainPart> plain) {
        List<Input> inputs = plain.stream().map(DomainPart::input).toList();
        return new Domain(new ClassFinder(jdk, inputs, false), inputs).editedAs(plain);
    }

    private ClassFinder finderFor(List<Input> plainInputs, List<BundleSource> bundles) {
        if (latest != null
                && Identity.sameElements(latest.finder().plainInputs(), plainInputs)
                && !latest.finder().isWatched()
                && bundles.stream().noneMatch(BundleSource::importsDynamically)
                && bundles.stream().allMatch(latest.finder()::adopt)) {
            return latest.finder();
        }
        ClassFinder finder = new ClassFinder(jdk, plainInputs, bundles.isEmpty() && isWatched());
        bundles.forEach(finder::adopt);
        return finder;
    }

    private boolean isWatched() {
        return !parsedFiles.isEmpty() && parsedFiles.keySet().stream().allMatch(PlainRequest::isWatched);
    }

    /** Closes the jars of the watched domains until they are needed again, since Windows cannot delete an open file. */
    public synchronized void rest() {
        parsedFiles.keySet().stream()
                .filter(PlainRequest::isWatched)
                .forEach(plain -> Objects.requireNonNull(parts.get(plain))
                        .input()
                        .libraries()
                        .forEach(ClassSource::rest));
    }

    public synchronized void close() {
        parts.values().forEach(part -> part.input().close());
        parts.clear();
        parsedFiles.clear();
    }
}
