package metamodel.core.runtime;

import java.util.concurrent.ThreadFactory;

/** Makes the threads of the runtime. They keep neither the process nor their creator's class loader alive. */
final class Threads {
    private Threads() {}

    static ThreadFactory named(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            return thread;
        };
    }
}
