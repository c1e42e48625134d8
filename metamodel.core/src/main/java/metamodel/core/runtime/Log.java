package metamodel.core.runtime;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.log.Logger;
import org.osgi.service.log.LoggerFactory;
import org.osgi.util.tracker.ServiceTracker;

/** Writes to the OSGi Log Service while there is one. Its package is imported dynamically, when it first appears. */
final class Log implements AutoCloseable {
    private final ServiceTracker<Object, Object> factories;

    Log(BundleContext context) {
        factories = new ServiceTracker<>(context, "org.osgi.service.log.LoggerFactory", null);
        factories.open();
    }

    void info(String message) {
        write(message, false, null);
    }

    void warn(String message, @Nullable Throwable cause) {
        write(message, true, cause);
    }

    private void write(String message, boolean warning, @Nullable Throwable cause) {
        Object factory = factories.getService();
        if (factory != null) {
            Linked.write(factory, message, warning, cause);
        }
    }

    @Override
    public void close() {
        factories.close();
    }

    /** A class of its own, so that the Log Service's types are not needed until there is one. */
    private static final class Linked {
        static void write(Object factory, String message, boolean warning, @Nullable Throwable cause) {
            Logger logger = ((LoggerFactory) factory).getLogger("metamodel");
            if (!warning) {
                logger.info("{}", message);
            } else if (cause == null) {
                logger.warn("{}", message);
            } else {
                // Log the trace as text. The log keeps its entries, and a throwable would keep the classes of an
                // uninstalled bundle in memory.
                logger.warn("{}\n{}", message, traceOf(cause));
            }
        }

        /**
         * Returns the stack trace. Printing it calls methods that the throwable may override, and a failure in those
         * must not end the reporting thread.
         */
        private static String traceOf(Throwable cause) {
            StringWriter trace = new StringWriter();
            try {
                cause.printStackTrace(new PrintWriter(trace));
                return trace.toString();
            } catch (Throwable unprintable) {
                return cause.getClass().getName();
            }
        }
    }
}
