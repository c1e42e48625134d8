package itest.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.spec.ObjectSpecification;
import org.junit.After;
import org.junit.Before;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.CoreOptions;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.OptionUtils;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.log.LogEntry;
import org.osgi.service.log.LogListener;
import org.osgi.service.log.LogReaderService;

/** A test in whichever framework is on the class path, with the runtime up. It leaves the framework as it found it. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public abstract class ContainerTest {
    protected static final String EXCLUDE = "isis.reflector.facets.exclude";
    protected static final String INCLUDE = "isis.reflector.facets.include";
    protected static final String GRACE = "metamodel.grace";
    private static final String STAMP = "itest.stamp";
    private static final AtomicInteger STAMPS = new AtomicInteger();

    protected BundleContext context;
    private List<Bundle> provisioned;
    private final List<ServiceRegistration<?>> registrations = new ArrayList<>();

    @Configuration
    public Option[] container() {
        boolean felix = ContainerTest.class.getClassLoader().getResource("org/apache/felix/framework") != null;
        return OptionUtils.combine(
                CoreOptions.options(
                        CoreOptions.frameworkProperty("org.osgi.service.log.admin.loglevel")
                                .value("INFO"),
                        // Turn off implicit boot delegation, so that the test's class path cannot hide a missing
                        // import.
                        CoreOptions.frameworkProperty("felix.bootdelegation.implicit")
                                .value("false"),
                        CoreOptions.frameworkProperty("osgi.compatibility.bootdelegation")
                                .value("false"),
                        CoreOptions.systemPackages("org.slf4j;version=1.7.36", "org.slf4j.helpers;version=1.7.36"),
                        CoreOptions.junitBundles(),
                        Built.bundles("byte-buddy", "assertj-core"),
                        // Equinox is its own Log Service.
                        CoreOptions.when(felix)
                                .useOptions(CoreOptions.bundle(Built.url("org.apache.felix.log"))
                                        .start(needsTheLog())),
                        Built.bundles(
                                "org.osgi.util.function",
                                "org.osgi.util.promise",
                                "org.osgi.service.component",
                                "org.apache.felix.configadmin",
                                "org.apache.felix.metatype",
                                "org.apache.felix.scr",
                                "org.apache.felix.healthcheck.api"),
                        Built.bundles(
                                "asm",
                                "metamodel.api",
                                "metamodel.core",
                                "metamodel.facets.default",
                                "metamodel.facets.persistence",
                                "metamodel.validators")),
                furtherOptions());
    }

    protected boolean needsTheLog() {
        return true;
    }

    protected Option[] furtherOptions() {
        return new Option[0];
    }

    @Before
    public void noteWhatIsProvisioned() {
        context = FrameworkUtil.getBundle(ContainerTest.class).getBundleContext();
        provisioned = List.of(context.getBundles());
    }

    @After
    public void restore() throws Exception {
        registrations.forEach(ServiceRegistration::unregister);
        for (Bundle bundle : context.getBundles()) {
            if (!provisioned.contains(bundle)) {
                bundle.uninstall();
            }
        }
        for (Bundle bundle : provisioned) {
            if (bundle.getState() != Bundle.ACTIVE) {
                bundle.start();
            }
        }
        if (configuration().getProperties() != null) {
            configure(Map.of());
        }
    }

    protected <T> T service(Class<T> type) {
        ServiceReference<T> reference = context.getServiceReference(type);
        assertThat(reference).as("a service of %s", type).isNotNull();
        return context.getService(reference);
    }

    protected <T> void register(Class<T> type, T service, Map<String, ?> properties) {
        registrations.add(context.registerService(type, service, FrameworkUtil.asDictionary(properties)));
    }

    /** Returns a revision with every change that has been made so far. */
    protected Revision settled() throws Exception {
        return service(MetaModelService.class).awaitRevision(Revisions.PATIENCE);
    }

    protected ValidationResult result() throws Exception {
        return settled().getValidationResult();
    }

    protected ObjectSpecification spec(String className) throws Exception {
        return settled().getSpecification(className).orElseThrow();
    }

    protected Bundle bundle(String symbolicName) {
        return Stream.of(context.getBundles())
                .filter(bundle -> symbolicName.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    protected Bundle install(Jar jar) throws Exception {
        return context.installBundle(jar.name(), jar.open());
    }

    protected Bundle start(Jar jar) throws Exception {
        Bundle bundle = install(jar);
        bundle.start();
        return bundle;
    }

    protected Bundle start(String artifactId) throws Exception {
        Bundle bundle = context.installBundle(Built.url(artifactId));
        bundle.start();
        return bundle;
    }

    protected void refresh(Bundle... bundles) throws Exception {
        CompletableFuture<Object> done = new CompletableFuture<>();
        context.getBundle(0).adapt(FrameworkWiring.class).refreshBundles(List.of(bundles), done::complete);
        await(done);
    }

    /** Replaces a bundle in the steps that File Install and Karaf take. */
    protected void redeploy(Bundle bundle, InputStream content) throws Exception {
        bundle.stop(Bundle.STOP_TRANSIENT);
        bundle.update(content);
        refresh(bundle);
        bundle.start(Bundle.START_ACTIVATION_POLICY);
    }

    /** Moves a bundle to a start level, and waits until the framework has started or stopped it for that. */
    protected void moveToLevel(Bundle bundle, int level) throws Exception {
        bundle.adapt(BundleStartLevel.class).setStartLevel(level);
        CompletableFuture<Object> done = new CompletableFuture<>();
        startLevel().setStartLevel(startLevel().getStartLevel(), done::complete); // such requests are served in turn
        await(done);
    }

    protected FrameworkStartLevel startLevel() {
        return context.getBundle(0).adapt(FrameworkStartLevel.class);
    }

    /** Runs a step that is meant to go wrong. One framework throws where the other sends an event. */
    protected static void despiteFailure(Operation step) throws Exception {
        try {
            step.run();
        } catch (BundleException expected) {
            return;
        }
    }

    /** Returns a revision that a new runtime has built, with nothing kept from earlier builds. */
    protected Revision fromScratch() throws Exception {
        bundle("metamodel.core").stop();
        bundle("metamodel.core").start();
        return settled();
    }

    /** Replaces the configuration, and waits until Configuration Admin has delivered it. */
    protected Revision configure(Map<String, String> settings) throws Exception {
        Revisions.awaitSetting(context, STAMP, Optional.of(send(settings)));
        return settled();
    }

    /** Replaces the configuration without waiting, and returns the stamp that tells it from any other. */
    protected String send(Map<String, String> settings) throws IOException {
        Map<String, String> stamped = new HashMap<>(settings);
        stamped.put(STAMP, String.valueOf(STAMPS.incrementAndGet()));
        configuration().update(FrameworkUtil.asDictionary(stamped));
        return stamped.get(STAMP);
    }

    protected org.osgi.service.cm.Configuration configuration() throws IOException {
        return service(ConfigurationAdmin.class).getConfiguration(MetaModelService.PID, "?");
    }

    protected static <T> T await(CompletableFuture<T> event) throws Exception {
        return event.get(Revisions.PATIENCE.toSeconds(), TimeUnit.SECONDS);
    }

    /** Returns the next entry of the Log Service that contains the text. */
    protected CompletableFuture<LogEntry> nextLogged(String text) {
        CompletableFuture<LogEntry> found = new CompletableFuture<>();
        LogReaderService log = service(LogReaderService.class);
        LogListener listener = entry -> {
            if (String.valueOf(entry.getMessage()).contains(text)) {
                found.complete(entry);
            }
        };
        log.addLogListener(listener);
        return found.whenComplete((entry, failure) -> log.removeLogListener(listener));
    }
}
