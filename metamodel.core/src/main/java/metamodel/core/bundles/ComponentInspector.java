package metamodel.core.bundles;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.Names;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.IdleComponent;
import metamodel.core.assembly.ServiceProperties;
import metamodel.core.source.BundleClasses;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services why a bundle's extension components have not registered their services. */
final class ComponentInspector {
    private static final List<String> ROLES = Stream.of(Candidate.Role.values())
            .flatMap(role -> role.types().stream())
            .toList();

    private final ServiceComponentRuntime scr;

    /**
     * For each component class that is not registered as an extension, the extension type that it implements; the empty
     * string if there is none.
     */
    private final Map<BundleWiring, Map<String, String>> unregisteredRoles = new WeakHashMap<>();

    /**
     * @param idle the extension components that have not registered a usable service
     * @param loaded whether Declarative Services has read any of the bundle's component descriptions
     * @param allEnabled whether it has enabled every component that is enabled by default
     */
    record Inspection(List<IdleComponent> idle, boolean loaded, boolean allEnabled) {}

    ComponentInspector(ServiceComponentRuntime scr) {
        this.scr = scr;
    }

    /** @param registered the names of the extensions that the bundle has registered */
    Inspection inspect(BundleWiring wiring, Set<String> registered) {
        Bundle bundle = wiring.getBundle();
        Collection<ComponentDescriptionDTO> components = scr.getComponentDescriptionDTOs(bundle);
        List<IdleComponent> idle = new ArrayList<>();
        boolean allEnabled = true;
        for (ComponentDescriptionDTO component : components) {
            allEnabled &= registered.contains(component.name)
                    || !component.defaultEnabled
                    || scr.isComponentEnabled(component);
            if (component.factory != null) {
                continue; // a factory component has instances only on demand
            }
            if (!Collections.disjoint(List.of(component.serviceInterfaces), ROLES)) {
                findObstacle(bundle, component, registered.contains(component.name))
                        .ifPresent(idle::add);
            } else if (!registersByHand(components, registered)) {
                findMissingService(wiring, component).ifPresent(idle::add);
            }
        }
        // Declarative Services reads all descriptions before it enables any. If no extension is registered yet, it may
        // still be reading, so check that the list has not grown.
        allEnabled &=
                !registered.isEmpty() || scr.getComponentDescriptionDTOs(bundle).size() == components.size();
        return new Inspection(idle, !components.isEmpty(), allEnabled);
    }

    /**
     * Tells whether the bundle has registered an extension that is not one of its components. Its code may then
     * register any component as an extension, so one that declares no such service is not a mistake.
     */
    private static boolean registersByHand(Collection<ComponentDescriptionDTO> components, Set<String> registered) {
        return registered.stream().anyMatch(name -> components.stream().noneMatch(each -> each.name.equals(name)));
    }

    private Optional<IdleComponent> findObstacle(Bundle bundle, ComponentDescriptionDTO component, boolean registered) {
        // A component that requires configuration has one instance per configuration, so some may be idle even though
        // another has registered its service.
        if (registered && !component.configurationPolicy.equals("require")) {
            return Optional.empty();
        }
        Candidate candidate = candidateOf(bundle, component, component.serviceInterfaces);
        if (!scr.isComponentEnabled(component)) {
            return Optional.of(new IdleComponent(candidate, IdleComponent.Kind.SWITCHED_OFF, "it is disabled"));
        }
        Collection<ComponentConfigurationDTO> instances = scr.getComponentConfigurationDTOs(component);
        Optional<String> cause = instances.isEmpty()
                ? Optional.of(waitsForConfiguration(component))
                : instances.stream()
                        .flatMap(each -> obstacleOf(each).stream())
                        .sorted()
                        .findFirst();
        if (cause.isPresent() || registered) {
            return cause.map(text -> new IdleComponent(candidate, IdleComponent.Kind.WAITING, text));
        }
        return Optional.of(new IdleComponent(
                candidate,
                IdleComponent.Kind.BROKEN,
                "the runtime cannot see its service; the bundle must import the packages of metamodel.api, hold no"
                        + " copy of them, and be refreshed after an update of that"));
    }

    private static String waitsForConfiguration(ComponentDescriptionDTO component) {
        return "it requires the configuration '" + String.join("', '", component.configurationPid) + "'";
    }

    private static Optional<String> obstacleOf(ComponentConfigurationDTO instance) {
        if (instance.failure != null) {
            return Optional.of("its activation failed: "
                    + instance.failure.lines().findFirst().orElse(""));
        }
        if (instance.state == ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION) {
            return Optional.of(waitsForConfiguration(instance.description));
        }
        return Stream.of(instance.unsatisfiedReferences)
                .findFirst()
                .map(reference -> "its reference '" + reference.name
                        + "' finds no service "
                        + Stream.of(instance.description.references)
                                .filter(each -> each.name.equals(reference.name))
                                .map(each -> each.interfaceName)
                                .collect(Collectors.joining())
                        + (reference.target == null ? "" : " with " + reference.target));
    }

    /**
     * Reports a component that implements an extension type but is not registered under it. By default,
     * {@code @Component} registers only the interfaces that the class itself declares, and no inherited ones.
     */
    private Optional<IdleComponent> findMissingService(BundleWiring wiring, ComponentDescriptionDTO component) {
        String role = unregisteredRoles
                .computeIfAbsent(wiring, unknown -> new HashMap<>())
                .computeIfAbsent(
                        component.implementationClass,
                        name -> new BundleClasses(wiring)
                                .ancestryOf(name).stream()
                                        .filter(ROLES::contains)
                                        .map(type -> type.equals(MetaModelValidatorAbstract.class.getName())
                                                ? MetaModelValidator.class.getName()
                                                : type)
                                        .findFirst()
                                        .orElse(""));
        if (role.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new IdleComponent(
                candidateOf(wiring.getBundle(), component, role),
                component.serviceInterfaces.length == 0 ? IdleComponent.Kind.BROKEN : IdleComponent.Kind.WAITING,
                "it is not registered as an extension; write @Component(service = "
                        + Names.withoutPackage(role).replace('$', '.') + ".class)"));
    }

    private static Candidate candidateOf(Bundle bundle, ComponentDescriptionDTO component, String... types) {
        Map<String, Object> properties = new HashMap<>(component.properties);
        properties.put("component.name", component.name);
        properties.put(Constants.OBJECTCLASS, types);
        return new ServiceProperties(properties::get)
                .describe(
                        String.valueOf(bundle.getSymbolicName()),
                        bundle.getVersion().toString(),
                        () -> {
                            throw new IllegalStateException(component.name + " offers no service");
                        });
    }
}
