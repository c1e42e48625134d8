package metamodel.core.bundles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.MetaModelService;
import metamodel.api.spec.Extension;
import metamodel.api.spec.Settings;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.Host;
import metamodel.core.assembly.IdleComponent;
import metamodel.core.assembly.Keys;
import metamodel.core.release.ReleaseFile;
import metamodel.core.source.BundleClasses;
import metamodel.core.source.DomainBundle;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.startlevel.FrameworkStartLevel;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * Checks the actual state of every bundle before a build. Events alone would mislead: a stop may be the first half of
 * an update, and a framework sends no event at all for some failures.
 */
public final class Surveyor {
    private final BundleContext context;
    private final BundleWatcher watcher;
    private final ComponentInspector components;
    private final Host host;
    private final Waits waits = new Waits();
    private final HeaderCache headerCache;
    private final Map<BundleWiring, Map<String, Boolean>> classesHeld = new WeakHashMap<>();
    private List<DomainBundle> lastDomains = List.of();

    /**
     * What a survey needs to know besides the state of the bundles.
     *
     * @param lacksConfiguration whether the runtime is still waiting for its configuration
     * @param isFirst whether nothing has been built yet
     */
    public record Situation(
            List<Candidate> candidates, Settings settings, boolean lacksConfiguration, boolean isFirst) {}

    public Surveyor(BundleContext context, BundleWatcher watcher, ServiceComponentRuntime scr, Host host) {
        this.context = context;
        this.watcher = watcher;
        this.headerCache = new HeaderCache(watcher);
        this.components = new ComponentInspector(scr);
        this.host = host;
    }

    /**
     * Surveys all bundles. Returns nothing if one changed its state meanwhile, since the result could then be
     * inconsistent. It may also throw in that case, because most methods of a bundle fail while it is being refreshed
     * or uninstalled.
     */
    public Optional<Survey> survey(Situation situation) {
        Map<Bundle, Integer> states = states();
        Survey survey = new Round(situation, states).run();
        return states.equals(states()) ? Optional.of(survey) : Optional.empty();
    }

    private Map<Bundle, Integer> states() {
        Map<Bundle, Integer> states = new LinkedHashMap<>();
        Stream.of(context.getBundles()).forEach(bundle -> states.put(bundle, bundle.getState()));
        states.values().removeIf(state -> state == Bundle.UNINSTALLED);
        return states;
    }

    /** One survey in progress, with what it has found so far. */
    private final class Round {
        private final Situation situation;
        private final Map<Bundle, Integer> states;
        private final Bundle system = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
        private final Map<Bundle, Headers> headers = new HashMap<>();
        private final Set<String> hostsOfDomains = new HashSet<>();
        private final List<BundleWiring> running = new ArrayList<>();
        private final List<DomainBundle> domains = new ArrayList<>();
        private final Map<String, BundleWiring> factoryHolders = new HashMap<>();
        private final List<ReleaseFile> releaseFiles = new ArrayList<>();
        private final List<IdleComponent> idle = new ArrayList<>();
        private final List<String> problems = new ArrayList<>();
        private final List<String> notices = new ArrayList<>();
        private boolean expectsChange;
        private boolean needsPolling;

        Round(Situation situation, Map<Bundle, Integer> states) {
            this.situation = situation;
            this.states = states;
        }

        Survey run() {
            waits.begin(
                    situation.settings,
                    watcher.lastEventAt(),
                    states.keySet().stream().anyMatch(this::isInTransition));
            if (situation.lacksConfiguration) {
                waitOrReport("configuration", "the configuration '" + MetaModelService.PID + "' has not arrived");
            }
            if (system.getState() != Bundle.ACTIVE) {
                waitOrReport("framework", "the framework is starting or stopping");
                // The first build has to wait anyway, and examining every bundle after every event would slow the
                // framework's start.
                if (situation.isFirst && problems.isEmpty()) {
                    return result();
                }
            }
            states.keySet().stream()
                    .filter(bundle -> headersOf(bundle).isFragment())
                    .forEach(this::lookAtFragment);
            states.keySet().stream()
                    .filter(bundle -> bundle != system && !headersOf(bundle).isFragment())
                    .forEach(this::lookAt);
            notices.addAll(
                    SplitFacets.among(running, bundle -> !registeredBy(bundle).isEmpty()));
            notices.addAll(UndeclaredDomains.among(running, domains, releaseFiles));
            lastDomains = domains;
            problems.sort(null);
            notices.sort(null);
            idle.sort(Comparator.comparing(IdleComponent::toString));
            return result();
        }

        private Headers headersOf(Bundle bundle) {
            return headers.computeIfAbsent(bundle, headerCache::headersOf);
        }

        private Survey result() {
            return new Survey(
                    domains,
                    factoryHolders,
                    idle,
                    releaseFiles,
                    problems,
                    notices,
                    waits.reasons(),
                    expectsChange,
                    needsPolling || !problems.isEmpty() || !idle.isEmpty());
        }

        private void waitOrReport(String key, String reason) {
            if (!waits.shouldWait(key, Waits.Until.TIMEOUT, reason)) {
                problems.add(reason + ", even after "
                        + Keys.longestWait(situation.settings).toMillis() + " ms");
            }
        }

        private boolean isInTransition(Bundle bundle) {
            int state = states.getOrDefault(bundle, Bundle.UNINSTALLED);
            return state == Bundle.STOPPING
                    || (state == Bundle.STARTING && !Bundles.startsLazily(bundle))
                    || ((state == Bundle.STARTING || state == Bundle.ACTIVE)
                            && watcher.historyOf(bundle).isStarting());
        }

        private void lookAt(Bundle bundle) {
            BundleHistory history = watcher.historyOf(bundle);
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            if (isInTransition(bundle)) {
                if (history.isSupplier() || takesPart(bundle, history)) {
                    waitOrReport(
                            "transition " + keyOf(bundle),
                            "the bundle " + Bundles.labelOf(bundle) + " is starting or stopping");
                }
                if (wiring != null && Bundles.isUp(bundle) && history.phase() == BundleHistory.Phase.RUNNING) {
                    awaitEndOfStart(wiring, history);
                }
            } else if (Bundles.isUp(bundle) && wiring != null) {
                lookAtRunning(wiring, history);
            } else if (takesPart(bundle, history)) {
                // The framework sends no event if a start fails to resolve, or if a bundle that is not running is
                // stopped.
                needsPolling = true;
                lookAtStopped(bundle, history);
            } else if (history.isSupplier()) {
                awaitSupplier(bundle, history);
            }
        }

        /**
         * Makes clients wait for a bundle whose {@code start()} may have returned, although the event that says so has
         * not come. If it has registered no service, nothing else shows that the current revision is out of date. The
         * wait is brief, because the client may be one of the bundle's own components, which holds the start up.
         */
        private void awaitEndOfStart(BundleWiring wiring, BundleHistory history) {
            Bundle bundle = wiring.getBundle();
            if (takesPart(bundle, history) || !includedClassesIn(wiring).isEmpty() || hasIdleComponents(wiring)) {
                expectsChange |= waits.shouldWait(
                        "started " + keyOf(bundle),
                        Waits.Until.MOMENT,
                        "the bundle " + Bundles.labelOf(bundle) + " has only just started");
            }
        }

        private boolean hasIdleComponents(BundleWiring wiring) {
            Bundle bundle = wiring.getBundle();
            return headersOf(bundle).mayHaveExtensionComponents()
                    && !components.inspect(wiring, registeredBy(bundle)).idle().isEmpty();
        }

        private boolean takesPart(Bundle bundle, BundleHistory history) {
            Headers own = headersOf(bundle);
            return history.isParticipant()
                    || own.domainHeader() != null
                    || own.isInfrastructure()
                    || own.declaresExtensions()
                    || !own.releaseFiles().isEmpty()
                    || hostsOfDomains.contains(bundle.getSymbolicName());
        }

        private String keyOf(Bundle bundle) {
            return bundle.getBundleId() + "." + watcher.historyOf(bundle).events();
        }

        private void lookAtStopped(Bundle bundle, BundleHistory history) {
            long events = history.events();
            BundleHistory.Phase phase = history.phase();
            boolean transientlyStarted = !history.wasStartedPersistently();
            if (Bundles.isPersistentlyStarted(bundle)
                    || (transientlyStarted
                            && (phase == BundleHistory.Phase.REPLACED || phase == BundleHistory.Phase.FAILED))) {
                awaitReturn(bundle, history);
            } else if (phase == BundleHistory.Phase.NEW
                    || (transientlyStarted && phase == BundleHistory.Phase.STOPPED)) {
                // Wait briefly for a start. Deployers install several bundles before they start them, and a bundle that
                // was started transiently has no autostart setting by which to tell a stop from an update.
                if (!waits.shouldWait(
                        "start " + keyOf(bundle),
                        Waits.Until.NO_EVENTS,
                        "the bundle " + Bundles.labelOf(bundle) + " may be about to start")) {
                    history.stopWaiting(events);
                }
            }
        }

        private void awaitReturn(Bundle bundle, BundleHistory history) {
            String label = Bundles.labelOf(bundle);
            // Karaf reports that the framework has started before it raises the start level to its final value.
            boolean climbing = situation.isFirst
                    && bundle.adapt(BundleStartLevel.class).getStartLevel()
                            > system.adapt(FrameworkStartLevel.class).getStartLevel();
            boolean awaited = history.phase() != BundleHistory.Phase.FAILED
                    && waits.shouldWait(
                            "return " + keyOf(bundle),
                            climbing ? Waits.Until.TIMEOUT : Waits.Until.QUIET,
                            climbing
                                    ? "the framework is starting, and has not reached the bundle " + label
                                    : "the bundle " + label + " is on its way back");
            expectsChange |= awaited;
            if (!awaited) {
                problems.add("the bundle " + label + " is meant to be active and is not: "
                        + Absence.causeOf(bundle, history, system) + "; mend, stop or uninstall it");
            }
        }

        private void awaitSupplier(Bundle bundle, BundleHistory history) {
            long events = history.events();
            boolean mayReturn = Bundles.isPersistentlyStarted(bundle) || !history.wasStartedPersistently();
            if (!mayReturn
                    || !waits.shouldWait(
                            "supplier " + keyOf(bundle),
                            Waits.Until.QUIET,
                            "the bundle " + Bundles.labelOf(bundle)
                                    + ", which an extension needs, is on its way back")) {
                history.stopWaiting(events);
            }
        }

        private void lookAtRunning(BundleWiring wiring, BundleHistory history) {
            Bundle bundle = wiring.getBundle();
            running.add(wiring);
            releaseFiles.addAll(headersOf(bundle).releaseFiles());
            String header = domainHeaderOf(wiring);
            if (header != null) {
                boolean known = history.isInModel();
                history.markInModel();
                domains.add(lastDomains.stream()
                        .filter(domain -> known && domain.isOf(wiring, header))
                        .findFirst()
                        .orElseGet(() -> new DomainBundle(wiring, header)));
            }
            for (String className : includedClassesIn(wiring)) {
                history.markInModel();
                factoryHolders.merge(
                        className,
                        wiring,
                        BinaryOperator.maxBy(Comparator.comparing(
                                        (BundleWiring each) -> each.getBundle().getVersion())
                                .thenComparing(
                                        each -> String.valueOf(each.getBundle().getSymbolicName()))));
            }
            history.seePersistentMark(Bundles.isPersistentlyStarted(bundle));
            if (headersOf(bundle).mayHaveExtensionComponents()) {
                lookAtComponents(wiring, history);
            }
        }

        /**
         * Joins the domain headers of the bundle and its attached fragments; null if there are none. A fragment's
         * header counts as its host's, as its exports do.
         */
        private @Nullable String domainHeaderOf(BundleWiring wiring) {
            Stream<Bundle> fragments = Bundles.orNone(wiring.getProvidedWires(BundleRevision.HOST_NAMESPACE)).stream()
                    .map(wire -> wire.getRequirer().getBundle());
            List<String> all = Stream.concat(Stream.of(wiring.getBundle()), fragments)
                    .flatMap(bundle -> Stream.ofNullable(headersOf(bundle).domainHeader()))
                    .toList();
            return all.isEmpty() ? null : String.join(",", all);
        }

        private List<String> includedClassesIn(BundleWiring wiring) {
            return situation.settings.getList(Keys.INCLUDE).stream()
                    .filter(className -> holds(wiring, className))
                    .toList();
        }

        private boolean holds(BundleWiring wiring, String className) {
            String packageName = className.substring(0, Math.max(className.lastIndexOf('.'), 0));
            return classesHeld
                    .computeIfAbsent(wiring, unknown -> new HashMap<>())
                    .computeIfAbsent(
                            className,
                            unknown ->
                                    BundleClasses.classesIn(wiring, packageName).contains(className));
        }

        private void lookAtComponents(BundleWiring wiring, BundleHistory history) {
            Bundle bundle = wiring.getBundle();
            long events = history.events();
            ComponentInspector.Inspection found = components.inspect(wiring, registeredBy(bundle));
            boolean waiting = found.idle().stream().anyMatch(each -> each.kind() != IdleComponent.Kind.SWITCHED_OFF);
            boolean unfinished = switch (history.components()) {
                case UNCONFIRMED, STARTED -> waiting || !found.loaded() || !found.allEnabled();
                case SERVICE_LOST -> waiting;
                case SETTLED -> false;
            };
            if (!unfinished
                    || !waits.shouldWait(
                            "components " + keyOf(bundle),
                            Waits.Until.QUIET,
                            "the components of the bundle " + Bundles.labelOf(bundle) + " are coming up")) {
                history.confirmComponents(events);
            }
            idle.addAll(found.idle());
            if (!found.loaded() && headersOf(bundle).declaresExtensions()) {
                problems.add("Declarative Services has loaded no component of the bundle " + Bundles.labelOf(bundle)
                        + "; the framework's log has the cause");
            }
        }

        private Set<String> registeredBy(Bundle bundle) {
            String version = bundle.getVersion().toString();
            return situation.candidates.stream()
                    .map(Candidate::extension)
                    .filter(each -> each.bundle().equals(bundle.getSymbolicName())
                            && each.bundleVersion().equals(version))
                    .map(Extension::name)
                    .collect(Collectors.toSet());
        }

        private void lookAtFragment(Bundle fragment) {
            Headers own = headersOf(fragment);
            if (own.domainHeader() != null) {
                hostsOfDomains.add(own.host());
            }
            if (fragment.getState() == Bundle.INSTALLED
                    && (host.checksOnce() || own.domainHeader() != null || own.declaresExtensions())) {
                boolean hostIsThere =
                        states.keySet().stream().anyMatch(bundle -> own.host().equals(bundle.getSymbolicName()));
                (host.checksOnce() ? problems : notices)
                        .add("the fragment " + Bundles.labelOf(fragment) + " takes no part: "
                                + (hostIsThere
                                        ? "it is not attached to its host " + own.host()
                                                + "; it must resolve, and a host that is running must be refreshed"
                                        : "its host " + own.host() + " is not installed"));
            }
        }
    }
}
