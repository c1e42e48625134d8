package metamodel.core.build;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Extension;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.ValidationFailures;
import metamodel.core.assembly.Assembler;
import metamodel.core.assembly.Assembly;
import metamodel.core.assembly.Keys;
import metamodel.core.link.ClassSpace;
import metamodel.core.model.Model;
import metamodel.core.model.Services;
import metamodel.core.source.Domain;
import metamodel.core.source.DomainReader;
import metamodel.core.work.HungException;
import metamodel.core.work.Job;
import org.jspecify.annotations.Nullable;

/** Makes revisions, one at a time, and keeps from each build what the next can use again. */
public final class Builder implements AutoCloseable {
    private final Services services;
    private final BiConsumer<String, Throwable> log;
    private final DomainReader domains = new DomainReader();
    private final Map<Extension, String> hung = new HashMap<>();
    private @Nullable Request lastRequest;
    private @Nullable Draft draft;

    /** A model, what it was made from, and whether every factory and post-processor did its work. */
    private record Draft(Domain domain, ClassSpace space, Assembly assembly, Model model, boolean faultless) {}

    private record Outcome(Draft draft, Revision revision) {}

    public Builder(Services services, BiConsumer<String, Throwable> log) {
        this.services = services;
        this.log = log;
    }

    /** Returns the revision, or nothing if it became obsolete first. An extension that hangs is left out and blamed. */
    public Optional<Revision> build(long number, Request request, BooleanSupplier obsolete)
            throws InterruptedException {
        forgiveHangs(request);
        while (true) {
            Job job = new Job(obsolete, log);
            Map<Extension, String> leftOut = Map.copyOf(hung);
            Draft earlier = draft;
            try {
                Outcome outcome = job.supervise(
                        () -> attempt(number, request, job, leftOut, earlier), Keys.timeout(request.settings()));
                draft = outcome.draft;
                return Optional.of(outcome.revision);
            } catch (HungException e) {
                hung.put(e.extension(), String.valueOf(e.getMessage()));
            } catch (ExecutionException e) {
                Throwable cause =
                        e.getCause() instanceof CompletionException wrapped ? wrapped.getCause() : e.getCause();
                if (cause instanceof CancellationException) {
                    return Optional.empty();
                }
                draft = null;
                log.accept("The build failed", e);
                return Optional.of(BuiltRevision.unchecked(
                        number,
                        cause instanceof OutOfMemoryError
                                ? "the build ran out of memory; give Java a larger heap with -Xmx"
                                : "the build failed: " + cause));
            }
        }
    }

    /** An extension that hung gets another chance, unless the settings, the domain and its bundle's services are all still there. */
    private void forgiveHangs(Request request) {
        Request last = lastRequest;
        if (last != null) {
            hung.keySet().removeIf(extension -> !request.continues(last, extension.bundle()));
        }
        lastRequest = request;
    }

    private Outcome attempt(
            long number, Request request, Job job, Map<Extension, String> leftOut, @Nullable Draft earlier) {
        Domain domain = domains.read(request.domainBundles(), request.plainDomains(), job);
        Assembly assembly = new Assembler(job, request.offers(), request.settings(), leftOut)
                .assemble(domain.annotationTypes(), request.plainClasses());
        Draft built = draft(domain, assembly, job, earlier);

        Model model = built.model;
        ValidationFailures failures = model::deficiencies;
        job.callEach(assembly.validators(), null, validator -> validator.collectFailuresInto(failures, model));
        model.freeze();

        List<String> problems = new ArrayList<>();
        Stream.of(request.problems(), domain.problems(), built.space.problems(), assembly.problems(), job.faults())
                .forEach(problems::addAll);
        if (problems.isEmpty() && model.getSpecifications().stream().noneMatch(Builder::isDomainType)) {
            problems.add(
                    domain.labels().isEmpty()
                            ? "there is no domain: no active bundle has a " + MetaModelService.DOMAIN_HEADER
                                    + " header, and no jar or folder was given"
                            : "no domain class in " + String.join(", ", domain.labels()) + ": the programming model '"
                                    + assembly.description().getName()
                                    + "' finds no entity, view model, service or mixin there");
        }
        ValidationResult result = new ValidationResult(
                model.deficiencies(),
                problems,
                Stream.concat(domain.notices().stream(), missingSupertypes(model).stream())
                        .toList());
        return new Outcome(built, new BuiltRevision(number, model, assembly.description(), result, domain.labels()));
    }

    private static boolean isDomainType(ObjectSpecification spec) {
        BeanSort sort = spec.getBeanSort();
        return sort.isDomainObject() || sort == BeanSort.SERVICE || sort == BeanSort.MIXIN;
    }

    private Draft draft(Domain domain, Assembly assembly, Job job, @Nullable Draft earlier) {
        // A space remembers its problems, whose cause may have gone.
        ClassSpace space = earlier != null
                        && earlier.space.isFor(domain.finder(), assembly.dialect())
                        && earlier.space.problems().isEmpty()
                ? earlier.space
                : new ClassSpace(domain.finder(), assembly.dialect());
        Draft usable = earlier != null
                        && earlier.space == space
                        && earlier.faultless
                        && earlier.assembly.introspectsLike(assembly)
                ? earlier
                : null;
        if (usable != null && usable.domain == domain && usable.assembly.postProcessesLike(assembly)) {
            return new Draft(domain, space, assembly, usable.model.copyForValidation(), true);
        }
        Model model = new Introspector(
                        assembly, space.link(domain), usable == null ? Model.empty() : usable.model, services, job)
                .build();
        return new Draft(domain, space, assembly, model, job.faults().isEmpty());
    }

    private static List<String> missingSupertypes(Model model) {
        Map<String, List<String>> subtypes = new TreeMap<>();
        for (ObjectSpecification spec : model.getSpecifications()) {
            spec.getClassInfo()
                    .getMissingTypes()
                    .forEach(missing -> subtypes.computeIfAbsent(missing.getName(), name -> new ArrayList<>())
                            .add(spec.getFullIdentifier()));
        }
        List<String> notices = new ArrayList<>();
        subtypes.forEach((missing, names) -> notices.add("cannot find " + missing + ", a supertype of " + names.get(0)
                + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "")
                + "; give its jar with --classpath, or have the bundle import its package"));
        return notices;
    }

    @Override
    public void close() {
        domains.close();
    }
}
