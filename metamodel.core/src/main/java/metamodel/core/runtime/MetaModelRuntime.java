package metamodel.core.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Host;
import metamodel.core.assembly.Keys;
import metamodel.core.builder.Builder;
import metamodel.core.bundles.BundleWatcher;
import metamodel.core.bundles.Surveyor;
import metamodel.core.source.PlainRequest;
import metamodel.core.work.BuildThread;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.metatype.annotations.Designate;

/** The component behind the service. Events only record what changed; one worker builds, outside every lock. */
@Component(
        service = {},
        configurationPid = MetaModelService.PID)
@Designate(ocd = ConfigurationSchema.class)
public final class MetaModelRuntime implements MetaModelService {
    /** A framework property that makes the first build wait for the configuration, in hosts that deliver it late. */
    private static final String AWAIT_CONFIGURATION = "metamodel.configuration.required";

    private final BundleContext context;
    private final Changes changes = new Changes();
    private final SelfStops selfStops = new SelfStops(changes);
    private final ConfiguredDomain configuredDomain = new ConfiguredDomain();
    private final Log log;
    private final BundleWatcher bundles;
    private final Whiteboard whiteboard;
    private final RegistryServices registry;
    private final Publisher publisher;
    private final Thread worker;
    private Settings configured = Settings.EMPTY;
    private boolean lacksConfiguration;
    private volatile Duration timeout = Keys.timeout(Settings.EMPTY);

    @Activate
    public MetaModelRuntime(
            BundleContext context, Map<String, Object> properties, @Reference ServiceComponentRuntime scr)
            throws InvalidSyntaxException, InterruptedException {
        this.context = context;
        Host host = Host.named(context.getProperty(Host.PROPERTY));
        log = new Log(context);
        publisher = new Publisher(context, this, () -> timeout, log);
        bundles = new BundleWatcher(context, () -> changes.record(() -> {}), changes::noteEvent);
        whiteboard = new Whiteboard(context, changes);
        registry = new RegistryServices(context, scr, log);
        lacksConfiguration = Boolean.parseBoolean(context.getProperty(AWAIT_CONFIGURATION));
        configure(properties);
        context.addBundleListener(selfStops);
        bundles.open();
        whiteboard.open();
        registry.open();
        worker = Threads.named("metamodel-worker")
                .newThread(new Worker(
                        changes,
                        this::inputs,
                        new Surveyor(context, bundles, scr, host),
                        new Builder(registry.services(), host, log::warn),
                        publisher));
        worker.start();
        publisher.announcement().open(context);
    }

    @Modified
    void modified(Map<String, Object> properties) {
        configure(StoredConfiguration.latest(context, properties));
    }

    private void configure(Map<String, Object> properties) {
        publisher.announcement().setComponentProperties(properties);
        Map<String, Object> own = new TreeMap<>(properties);
        own.keySet()
                .removeIf(key ->
                        Stream.of("component.", "service.", "osgi.", "felix.").anyMatch(key::startsWith));
        Settings settings = Settings.of(own);
        changes.record(() -> {
            configured = settings;
            lacksConfiguration &= !properties.containsKey(Constants.SERVICE_PID);
        });
    }

    @Deactivate
    void deactivate() throws InterruptedException {
        publisher.announcement().close();
        changes.close();
        worker.interrupt();
        publisher.close();
        context.removeBundleListener(selfStops);
        bundles.close();
        whiteboard.close();
        registry.close();
        log.close();
        // The worker needs to load this bundle's classes to shut down, so wait for it. The wait is short, since the
        // framework may be holding locks.
        worker.join(1000);
    }

    /** Takes a snapshot of the services and settings. It is called with the lock of {@link Changes} held. */
    private Worker.Inputs inputs() {
        Settings settings = whiteboard.settings().with(configured);
        timeout = Keys.timeout(settings);
        List<PlainRequest> domains = new ArrayList<>(whiteboard.plainDomains());
        List<String> problems = new ArrayList<>(selfStops.problems());
        configuredDomain.addTo(domains, problems, settings);
        return new Worker.Inputs(whiteboard.offers(), domains, settings, lacksConfiguration, problems);
    }

    @Override
    public Revision getRevision() {
        refuseExtensions();
        return publisher.current();
    }

    @Override
    public Optional<Revision> getLastValidRevision() {
        refuseExtensions();
        return publisher.lastValid();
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
