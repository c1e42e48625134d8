package metamodel.core.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.spec.Application;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ConfigurationReader;
import metamodel.core.assembly.Assembler;
import metamodel.core.assembly.Assembly;
import metamodel.core.assembly.Host;
import metamodel.core.assembly.Keys;
import metamodel.core.classfile.UnreadableException;
import metamodel.core.live.Services;
import metamodel.core.model.Basis;
import metamodel.core.model.Model;
import metamodel.core.release.Releases;
import metamodel.core.source.Domain;
import metamodel.core.source.DomainPart;
import metamodel.core.source.DomainReader;
import metamodel.core.source.PlainRequest;
import metamodel.core.source.Ties;
import metamodel.core.work.HungException;
import metamodel.core.work.Job;
import metamodel.core.work.RecordCache;
import org.jspecify.annotations.Nullable;

/** Makes revisions, one at a time. */
public final class Builder implements AutoCloseable {
    private final Services services;
    private final Host host;
    private final BiConsumer<String, Throwable> log;
    private final Admission admission = new Admission();
    private final DomainReader domains = new DomainReader();
    private final Map<Extension, String> hung = new HashMap<>();
    private Releases releases = new Releases(List.of());
    private Memory memory = new Memory();
    private @Nullable Request lastRequest;
    private boolean extensionsHaveLeft;
    private volatile @Nullable Outcome last;

    /** The results that builds share. A thread that hangs may still be using them, so they are then left to it. */
    private final class Memory {
        final Configurator withAllClasses = new Configurator(domains);
        final Configurator withLoadedClasses = new Configurator(domains);
        final List<Engine> engines = new ArrayList<>();

        Engine engineFor(Basis basis, Domain domain) {
            for (Engine engine : engines) {
                if (engine.advanceTo(basis, domain)) {
                    return engine;
                }
            }
            engines.add(0, new Engine(basis, domain, services, host));
            return engines.get(0);
        }
    }

    /** The configuration, the programming model and the beans that belong together. */
    private record Setup(
            Configurator.Configuration configuration,
            Admission.Decision decision,
            Domain domain,
            Assembly assembly,
            Engine engine,
            Application application) {}

    private record Outcome(Settings given, Settings expanded, List<DomainPart> parts, Ties ties) {}

    public Builder(Services services, Host host, BiConsumer<String, Throwable> log) {
        this.host = host;
        this.services = services;
        this.log = log;
    }

    /** Returns the revision, or nothing if a newer change made it obsolete first. If an extension hangs, the build starts again without it, and names it as a problem. */
    public Optional<Revision> build(long number, Request request, BooleanSupplier obsolete)
            throws InterruptedException {
        extensionsHaveLeft |= lastRequest != null && !request.hasAllExtensionsOf(lastRequest);
        retryHungExtensionsAfterAChange(request);
        if (!releases.isOf(request.releaseFiles())) {
            releases = new Releases(request.releaseFiles());
        }
        while (true) {
            Job job = new Job(obsolete, log);
            Attempt attempt = new Attempt(request, job, Map.copyOf(hung), memory);
            try {
                Revision revision = job.supervise(() -> attempt.run(number), Keys.timeout(request.settings()));
                last = attempt.outcome;
                domains.rest();
                return Optional.of(revision);
            } catch (HungException e) {
                memory = new Memory();
                hung.put(e.extension(), String.valueOf(e.getMessage()));
            } catch (ExecutionException e) {
                Throwable cause =
                        e.getCause() instanceof CompletionException wrapped ? wrapped.getCause() : e.getCause();
                if (cause instanceof CancellationException) {
                    return Optional.empty();
                }
                memory = new Memory();
                return Optional.of(BuiltRevision.unchecked(number, problemOf(cause, e)));
            } finally {
                // A result in which an extension failed is incomplete, and the next build must meet the failure again.
                memory = job.faults().isEmpty() ? memory : new Memory();
            }
        }
    }

    private String problemOf(@Nullable Throwable cause, ExecutionException failure) {
        if (cause instanceof UnreadableException pastALimit) {
            return String.valueOf(pastALimit.getMessage());
        }
        log.accept("The build failed", failure);
        return cause instanceof OutOfMemoryError
                ? "the build ran out of memory; give Java a larger heap with -Xmx"
                : "the build failed: " + cause;
    }

    /** Reads the plain domains while the first build is still waiting for bundles. If this fails, that build reads them again and reports why. */
    public void readAhead(List<PlainRequest> plains, Settings settings) throws InterruptedException {
        Job job = new Job(() -> false, log);
        try {
            job.supervise(() -> domains.read(List.of(), plains, job), Keys.timeout(settings));
        } catch (HungException | ExecutionException e) {
            domains.close();
        }
    }

    /** Returns the given settings together with those that the last build read from the application's configuration files. */
    public Settings expand(Settings given) {
        Outcome known = last;
        return known != null && known.given.asMap().equals(given.asMap()) ? known.expanded : given;
    }

    /** Returns the ties between bundles that the last build found, whether or not it was published. */
    public Ties ties() {
        Outcome known = last;
        return known == null ? new Ties() : known.ties;
    }

    /** Notes that the last revision has been published. */
    public void notePublished() {
        Outcome known = last;
        admission.noteServed(known == null ? List.of() : known.parts);
        if (extensionsHaveLeft) {
            extensionsHaveLeft = false;
            RecordCache.clear();
        }
    }

    /** An extension that hung is tried again once the settings, the domain or its own bundle have changed. */
    private void retryHungExtensionsAfterAChange(Request request) {
        Request earlier = lastRequest;
        if (earlier != null) {
            hung.keySet().removeIf(extension -> !request.wouldHangAgain(earlier, extension.bundle()));
        }
        lastRequest = request;
    }

    /** One try at a build, on a build thread. */
    private final class Attempt {
        private final Request request;
        private final Job job;
        private final Map<Extension, String> leftOut;
        private final Memory shared;
        private @Nullable Outcome outcome;

        Attempt(Request request, Job job, Map<Extension, String> leftOut, Memory shared) {
            this.request = request;
            this.job = job;
            this.leftOut = leftOut;
            this.shared = shared;
        }

        Revision run(long number) {
            List<DomainPart> parts = domains.read(request.domainBundles(), request.plainDomains(), job);
            Setup first = setUp(parts, shared.withAllClasses, Set.of());
            Set<String> unloaded = first.configuration.classes().stream()
                    .filter(first.application::isLeftOut)
                    .collect(Collectors.toSet());
            Setup setup = unloaded.isEmpty() ? first : setUp(parts, shared.withLoadedClasses, unloaded);
            // An engine that only scans must not keep an earlier model, and with it the extensions of that time.
            shared.engines.removeIf(each -> each != setup.engine && (each != first.engine || each.hasBuilt()));
            Engine.Built built = setup.engine.build(setup.assembly, job);
            refuseCallsIfIncomplete(built.model(), setup.assembly);
            ConfigurationReader.Result configuration = setup.configuration.result();
            outcome = new Outcome(
                    request.settings(),
                    configuration.settings(),
                    setup.decision.admitted(),
                    built.remarks().ties());
            return new BuiltRevision(
                    number,
                    built.model(),
                    setup.assembly.description(),
                    resultOf(setup, built),
                    new BuiltRevision.Origins(
                            setup.domain.labels(),
                            setup.domain.libraryLabels(),
                            configuration.files(),
                            Stream.concat(
                                            parts.stream().flatMap(part -> part.sources().stream()),
                                            setup.configuration.paths().stream())
                                    .distinct()
                                    .toList()));
        }

        private Setup setUp(List<DomainPart> parts, Configurator configurator, Set<String> hidden) {
            Configurator.Configuration configuration = configurator.configure(
                    request,
                    parts,
                    hidden,
                    leftOut,
                    job,
                    settings -> assemblerFor(settings).releaseOf(parts));
            job.setTimeout(Keys.timeout(configuration.result().settings()));
            Assembler assembler = assemblerFor(configuration.result().settings());
            Admission.Decision decision = admission.decide(parts, assembler::objectionsTo);
            Domain domain = domains.join(decision.admitted());
            Assembly assembly =
                    assembler.assemble(decision.admitted(), request.idleComponents(), request.plainClasses());
            Engine engine = shared.engineFor(assembly.basis(), domain);
            return new Setup(
                    configuration,
                    decision,
                    domain,
                    assembly,
                    engine,
                    engine.scan(decision.admitted(), domain, assembly, job));
        }

        private Assembler assemblerFor(Settings settings) {
            return new Assembler(job, request.candidates(), releases, settings, leftOut, host);
        }

        private void refuseCallsIfIncomplete(Model model, Assembly assembly) {
            Stream.of(
                            request.missing().stream(),
                            assembly.missing().stream(),
                            assembly.required().stream().flatMap(each -> job.faultOf(each).stream()))
                    .flatMap(reasons -> reasons)
                    .findFirst()
                    .ifPresent(reason -> model.refuseCalls("Refused while something required is missing: " + reason));
        }

        private ValidationResult resultOf(Setup setup, Engine.Built built) {
            ConfigurationReader.Result configuration = setup.configuration.result();
            OwnRefiners refiners = OwnRefiners.of(setup.application, setup.assembly);
            List<String> problems = Stream.of(
                            request.problems(),
                            configuration.problems(),
                            setup.decision.problems(),
                            setup.domain.problems(),
                            setup.engine.problems(),
                            setup.assembly.problems(),
                            setup.application.getProblems(),
                            refiners.problems(),
                            job.faults())
                    .flatMap(List::stream)
                    .distinct()
                    .toList();
            return new ValidationResult(
                    // Without its configuration, an application's deficiencies may well be false.
                    configuration.problems().isEmpty() ? built.model().deficiencies() : List.of(),
                    problems.isEmpty() && !built.remarks().hasDomain() ? List.of(whyThereIsNoDomain(setup)) : problems,
                    Stream.of(
                                    request.notices(),
                                    configuration.notices(),
                                    setup.assembly.notices(),
                                    setup.domain.notices(),
                                    setup.application.getNotices(),
                                    refiners.notices(),
                                    built.remarks().notices())
                            .flatMap(List::stream)
                            .toList());
        }
    }

    private static String whyThereIsNoDomain(Setup setup) {
        List<String> labels = setup.domain.labels();
        return labels.isEmpty()
                ? "there is no domain: no active bundle has a " + MetaModelService.DOMAIN_HEADER
                        + " header, and no jar or folder was given"
                : "no domain class in " + String.join(", ", labels) + ": the programming model '"
                        + setup.assembly.description().getName()
                        + "' finds no entity, view model, service or mixin there";
    }

    @Override
    public void close() {
        domains.close();
    }
}
