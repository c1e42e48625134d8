package itest.support;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import metamodel.api.RevisionListener;
import metamodel.api.spec.Extension;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.ProgrammingModel;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;

/** Waits for revisions by listening to them. */
public final class Revisions {
    public static final Duration PATIENCE = Duration.ofSeconds(60);

    private Revisions() {}

    /** Returns the first revision, from the current one on, that passes the test. */
    public static Revision await(BundleContext context, Predicate<Revision> test) throws Exception {
        CompletableFuture<Revision> found = new CompletableFuture<>();

        ServiceRegistration<RevisionListener> listener = context.registerService(
                RevisionListener.class,
                revision -> {
                    if (test.test(revision)) {
                        found.complete(revision);
                    }
                },
                null);
        try {
            return found.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            // The cause is left out, because Pax Exam reports only the innermost exception.
            throw new AssertionError("no such revision came; " + state(context));
        } finally {
            listener.unregister();
        }
    }

    private static String state(BundleContext context) throws InterruptedException {
        ServiceReference<MetaModelService> reference = context.getServiceReference(MetaModelService.class);
        if (reference == null) {
            return "the service is away";
        }
        try {
            Revision last = context.getService(reference).awaitRevision(Duration.ZERO);
            return last + " had " + last.getSettings().asMap() + " and " + last.getValidationResult();
        } catch (TimeoutException held) {
            return held.getMessage();
        }
    }

    public static void awaitSetting(BundleContext context, String key, Optional<String> value) throws Exception {
        await(context, revision -> revision.getSettings().get(key).equals(value));
    }

    public static List<Extension> extensions(Revision revision) {
        ProgrammingModel model = revision.getProgrammingModel();
        return Stream.of(model.getFactories(), model.getPostProcessors(), model.getValidators())
                .flatMap(List::stream)
                .toList();
    }

    /** Returns all that a revision says, but for its number, as lines that can be compared across runtimes. */
    public static List<String> contents(Revision revision) {
        List<String> lines = new ArrayList<>(revision.getDomains());
        extensions(revision).forEach(extension -> lines.add(extension.toString()));
        lines.add(revision.getValidationResult().toString());
        for (ObjectSpecification spec : revision.getSpecifications()) {
            describe(spec, lines);
            spec.streamMembers().forEach(member -> describe(member, lines));
            spec.streamActions()
                    .flatMap(action -> action.getParameters().stream())
                    .forEach(parameter -> describe(parameter, lines));
        }
        return lines;
    }

    private static void describe(FacetHolder element, List<String> lines) {
        lines.add(element.getIdentifier().toString());
        for (InstalledFacet top : element.getInstalledFacets()) {
            for (InstalledFacet each = top; each != null; each = each.overridden()) {
                lines.add(element.getIdentifier() + " " + each.describe() + " by " + each.installedBy());
            }
        }
    }
}
