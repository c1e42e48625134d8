package metamodel.core.builder;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.spec.Application;
import metamodel.api.spi.ApplicationScanner;
import metamodel.core.assembly.Assembly;
import metamodel.core.assembly.Host;
import metamodel.core.link.ClassKey;
import metamodel.core.link.ClassSpace;
import metamodel.core.live.Services;
import metamodel.core.model.Basis;
import metamodel.core.model.Model;
import metamodel.core.source.Domain;
import metamodel.core.source.DomainPart;
import metamodel.core.work.Identity;
import metamodel.core.work.Job;
import metamodel.core.work.Result;
import metamodel.core.work.Step;
import metamodel.core.work.Value;
import org.jspecify.annotations.Nullable;

/**
 * Builds the models of one {@link Basis}. Every step is a {@link Result} that notes what it reads, and a build computes
 * only those that are outdated:
 *
 * <pre>
 * file → view of a class → declared type → finished type → findings
 * </pre>
 */
final class Engine {
    private final ClassSpace space;
    private final Inputs inputs;
    private final Host host;
    private final Value<Object> reading = new Value<>();
    private final Value<List<Step<ApplicationScanner>>> scanners = new Value<>();
    private final Declarations declarations;
    private final Pipeline loaded;
    private final Result<Remarks> remarks = new Result<>();

    /** Builds the model in which every class counts as loaded, while the application leaves some out. */
    private @Nullable Pipeline everything;

    /** A validated model, and what there is to say about it. */
    record Built(Model model, Remarks remarks) {}

    Engine(Basis basis, Domain domain, Services services, Host host) {
        this.host = host;
        space = new ClassSpace(domain.finder(), basis.dialect());
        inputs = new Inputs(basis, services);
        declarations = new Declarations(inputs);
        loaded = new Pipeline(inputs, declarations);
    }

    /** Takes the classes of a domain that may have changed. Returns false if that needs a new engine. */
    boolean advanceTo(Basis basis, Domain domain) {
        return inputs.basis.equals(basis) && space.advanceTo(domain);
    }

    boolean hasBuilt() {
        return loaded.index.find() != null;
    }

    List<String> problems() {
        return space.problems();
    }

    /** Returns what the application loads. Call it before {@link #build}. */
    Application scan(List<DomainPart> parts, Domain domain, Assembly assembly, Job job) {
        inputs.domain.set(domain);
        reading.set(domain.reading());
        inputs.files.set(domain.files());
        inputs.rules.set(assembly.rules());
        scanners.set(assembly.scanners());
        return inputs.application.get(() -> {
            reading.read();
            return Scan.of(scanners.get(), parts, domain, space, inputs.basis, job);
        });
    }

    Built build(Assembly assembly, Job job) {
        declarations.use(assembly, job);
        Application application = inputs.application.peek();
        Set<ClassKey> unloaded = Identity.newSet();
        application.getUnloaded().keySet().forEach(type -> unloaded.add(ClassKey.of(type)));
        Model model = build(loaded, unloaded, assembly, job);
        if (UnloadedClasses.areUnchecked(model)) {
            everything = everything == null ? new Pipeline(inputs, declarations) : everything;
            UnloadedClasses.addFaults(model, build(everything, Set.of(), assembly, job), assembly.rules());
        } else if (everything != null) {
            everything.retire();
            everything = null;
        }
        declarations.keepOnly(Stream.of(loaded, everything)
                .filter(Objects::nonNull)
                .map(Pipeline::used)
                .toList());
        return new Built(model, remarks.get(() -> Remarks.on(loaded.watchedModel(), inputs.domain.peek(), host)));
    }

    private Model build(Pipeline pipeline, Set<ClassKey> unloaded, Assembly assembly, Job job) {
        return pipeline.build(
                () -> new Indexer(space, inputs, declarations, unloaded, job),
                List.of(reading, inputs.application),
                assembly,
                job);
    }
}
