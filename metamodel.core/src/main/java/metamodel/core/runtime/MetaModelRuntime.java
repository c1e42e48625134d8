package metamodel.core.runtime;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Keys;
import metamodel.core.build.Builder;
import metamodel.core.build.Request;
import metamodel.core.work.BuildThread;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** The component behind the service. Events only record what changed; one worker builds, outside every lock. */
@Component(immediate = true, configurationPid = MetaModelService.PID)
@Designate(ocd = ConfigurationSchema.class)
public final class MetaModelRuntime implements MetaModelService {
    /** A framework property that makes the runtime wait for its configuration, where that comes late. */
    private static final String AWAIT_CONFIGURATION = "metamodel.configuration.required";

    private static final String UNCONFIGURED = "the configuration '" + PID + "' has not arrived";

    /** After this long a build is finished even if overtaken, so that a stream of changes cannot starve readers. */
    private static final long PATIENCE = TimeUnit.SECONDS.toNanos(1);

    private final BundleContext context;
    private final Changes changes = new Changes();
    private final Log log;
    private final BundleWatcher bundles;
    private final Whiteboard whiteboard;
    private final Publisher publisher;
    private final PlainFactories plainFactories;
    private final Thread worker = new Thread(this::work, "metamodel-worker");
    private Settings configured = Settings.EMPTY;
    private volatile Duration timeout = Keys.timeout(Settings.EMPTY);
    private volatile List<String> included = List.of();

    @Activate
    public MetaModelRuntime(BundleContext context, Map<String, Object> properties) throws InvalidSyntaxException {
        this.context = context;
        Transitions transitions = new Transitions(changes);
        log = new Log(context);
        publisher = new Publisher(context, () -> timeout, log);
        plainFactories = new PlainFactories(context);
        bundles = new BundleWatcher(
                context,
                changes,
                transitions,
                bundle -> included.stream().anyMatch(name -> PlainFactories.holds(bundle, name)));
        whiteboard = new Whiteboard(context, transitions);
        if (Boolean.parseBoolean(context.getProperty(AWAIT_CONFIGURATION))) {
            changes.hold(UNCONFIGURED);
        }
        configure(properties);
        bundles.open();
        whiteboard.open();
        worker.setDaemon(true);
        worker.setContextClassLoader(null);
        worker.start();
    }

    @Modified
    void modified(Map<String, Object> properties) {
        configure(StoredConfiguration.latest(context, properties));
    }

    private void configure(Map<String, Object> properties) {
        Map<String, Object> own = new TreeMap<>(properties);
        own.keySet()
                .removeIf(key ->
                        Stream.of("component.", "service.", "osgi.", "felix.").anyMatch(key::startsWith));
        Settings settings = Settings.of(own);
        boolean arrived = properties.containsKey(Constants.SERVICE_PID);
        changes.record(() -> {
            configured = settings;
            if (arrived) {
                changes.release(UNCONFIGURED);
            }
        });
    }

    @Deactivate
    void deactivate() throws InterruptedException {
        changes.close();
        worker.interrupt();
        publisher.close();
        bundles.close();
        whiteboard.close();
        log.close();
        // The worker needs this bundle's classes to wind up. The wait is short, since the framework may hold locks.
        worker.join(TimeUnit.NANOSECONDS.toMillis(PATIENCE));
    }

    private Request request() {
        Settings settings = whiteboard.settings().with(configured);
        timeout = Keys.timeout(settings);
        included = settings.getList(Keys.INCLUDE);
        return new Request(
                whiteboard.offers(),
                plainFactories,
                bundles.domains(),
                whiteboard.plainDomains(),
                settings,
                bundles.problems());
    }

    private void work() {
        try (Builder builder = new Builder(new RegistryServices(context), log::warn)) {
            long behindSince = 0;
            boolean behind = false;
            while (true) {
                long start = System.nanoTime();
                Optional<Boolean> published = buildNext(builder, behind && start - behindSince > PATIENCE);
                if (published.isEmpty()) {
                    return;
                }
                behindSince = behind ? behindSince : System.nanoTime();
                behind = !published.get();
            }
        } catch (InterruptedException | RejectedExecutionException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns whether a revision was published, or nothing once the runtime has stopped. */
    private Optional<Boolean> buildNext(Builder builder, boolean overdue) throws InterruptedException {
        Changes.Batch<Request> batch = changes.next(this::request).orElse(null);
        if (batch == null) {
            return Optional.empty();
        }
        Optional<Revision> built = builder.build(
                        publisher.current().getNumber() + 1,
                        batch.state(),
                        () -> !overdue && changes.isOvertaken(batch))
                // The problems of an overtaken build may only be those of bundles that went away under it.
                .filter(revision -> !changes.isOvertaken(batch)
                        || (overdue && revision.getValidationResult().problems().isEmpty()));
        if (built.isPresent()) {
            publisher.publish(built.get(), () -> changes.settle(batch));
        }
        return Optional.of(built.isPresent());
    }

    @Override
    public Revision getRevision() {
        refuseExtensions();
        return publisher.current();
    }

    @Override
    public Revision awaitRevision(Duration patience) throws InterruptedException, TimeoutException {
        refuseExtensions();
        changes.awaitSettled(patience);
        return publisher.current();
    }

    @Override
    public ModelDiff getLastChange() throws InterruptedException {
        refuseExtensions();
        return publisher.lastChange();
    }

    private static void refuseExtensions() {
        if (BuildThread.runningExtension() != null) {
            throw new IllegalStateException(
                    "an extension cannot call the MetaModelService during a build; it has the model in hand");
        }
    }
}
