package metamodel.core.source;

import java.util.Set;
import java.util.stream.Collectors;
import metamodel.api.PlainDomain;
import metamodel.core.work.Job;

/** One domain bundle or plain domain, as it has been read. */
public final class DomainPart {
    private final Input input;
    private final String key;
    private final String name;
    private final long bundleId;

    private DomainPart(Input input, String key, String name, long bundleId) {
        this.input = input;
        this.key = key;
        this.name = name;
        this.bundleId = bundleId;
    }

    static DomainPart of(DomainBundle bundle, Job job) {
        long id = bundle.wiring().getBundle().getBundleId();
        return new DomainPart(
                new BundleSource(bundle.wiring()).readDomain(bundle.header(), job),
                "bundle " + id,
                String.valueOf(bundle.wiring().getRevision().getSymbolicName()),
                id);
    }

    static DomainPart of(PlainDomain plain, Job job) {
        return new DomainPart(PlainReader.read(plain, job), plain.inputs().toString(), "", Long.MAX_VALUE);
    }

    Input input() {
        return input;
    }

    /** Returns what stays the same when the bundle is updated or the files are read again. */
    public String key() {
        return key;
    }

    /** Returns the bundle's symbolic name; empty for a plain domain. */
    public String bundleName() {
        return name;
    }

    /** Returns a number that rises in the order of installation, and is highest for a plain domain. */
    public long bundleId() {
        return bundleId;
    }

    public Set<String> annotationTypes() {
        return input.annotationTypes();
    }

    @Override
    public String toString() {
        return (name.isEmpty() ? "" : "the bundle ")
                + input.classes().keySet().stream().map(ClassSource::label).collect(Collectors.joining(", "));
    }
}
