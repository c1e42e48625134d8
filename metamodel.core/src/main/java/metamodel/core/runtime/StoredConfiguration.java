package metamodel.core.runtime;

import java.io.IOException;
import java.util.Dictionary;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;

/**
 * Reads the configuration directly from Configuration Admin after a modification. This works around a race in Felix
 * SCR, which reads the properties and then their change count, and never delivers an update that comes between the two.
 */
final class StoredConfiguration {
    private StoredConfiguration() {}

    /** Returns what Configuration Admin holds by now, or what was delivered if that cannot be read. */
    static Map<String, Object> latest(BundleContext context, Map<String, Object> delivered) {
        ServiceReference<?> admin = context.getServiceReference("org.osgi.service.cm.ConfigurationAdmin");
        ServiceReference<?>[] own = context.getBundle().getRegisteredServices();
        if (admin == null || own == null || !(delivered.get(Constants.SERVICE_PID) instanceof String pid)) {
            return delivered;
        }
        try {
            Dictionary<String, Object> stored = Linked.read(context.getService(admin), pid, own[0]);
            return stored == null ? delivered : FrameworkUtil.asMap(stored);
        } catch (IOException | InvalidSyntaxException | IllegalStateException | LinkageError unreadable) {
            return delivered;
        } finally {
            context.ungetService(admin);
        }
    }

    /** A class of its own, so that Configuration Admin's types are not needed until there is one. */
    private static final class Linked {
        static @Nullable Dictionary<String, Object> read(
                @Nullable Object service, String pid, ServiceReference<?> target)
                throws IOException, InvalidSyntaxException {
            Configuration[] found = service instanceof ConfigurationAdmin admin
                    ? admin.listConfigurations("(" + Constants.SERVICE_PID + "=" + pid + ")")
                    : null;
            return found == null ? null : found[0].getProcessedProperties(target);
        }
    }
}
