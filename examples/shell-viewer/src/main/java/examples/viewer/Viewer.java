package examples.viewer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import metamodel.api.MetaModelService;
import metamodel.api.spec.Caller;
import metamodel.api.spec.VetoException;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Commands that show and drive the objects of any domain. An object that has been shown is named by its number, as
 * {@code @1}.
 */
@Component(
        immediate = true,
        service = Viewer.class,
        property = {
            "osgi.command.scope=view",
            "osgi.command.function=menus",
            "osgi.command.function=menu",
            "osgi.command.function=show",
            "osgi.command.function=edit",
            "osgi.command.function=act",
            "osgi.command.function=user"
        })
public final class Viewer {
    private final MetaModelService service;
    private final List<Object> seen = new ArrayList<>();
    private Caller caller = new Caller("guest", Set.of());

    @Activate
    public Viewer(@Reference MetaModelService service) {
        this.service = service;
    }

    public synchronized void user(String name) {
        caller = new Caller(name, Set.of());
    }

    public String menus() {
        return answer(Screen::menus);
    }

    public String menu(String action, String... arguments) {
        return answer(screen -> screen.act(screen.serviceWith(action), action, arguments));
    }

    public String show(String object) {
        return answer(screen -> screen.show(screen.find(object)));
    }

    public String edit(String object, String property, String value) {
        return answer(screen -> screen.edit(screen.find(object), property, value));
    }

    /** Invokes an action or, if arguments are missing, lists its parameters with their defaults and choices. */
    public String act(String object, String action, String... arguments) {
        return answer(screen -> screen.act(screen.find(object), action, arguments));
    }

    /**
     * Each command asks for the current revision, so it sees bundles that were deployed or updated since the last one.
     */
    private synchronized String answer(Function<Screen, String> command) {
        try {
            return caller.call(() -> command.apply(new Screen(service.getRevision(), seen)));
        } catch (VetoException e) {
            return e.getVetoes().stream()
                    .map(veto -> "refused: " + veto.reason())
                    .collect(Collectors.joining("\n"));
        }
    }
}
