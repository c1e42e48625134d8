package conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.tools.ToolProvider;

/** The JDK's compiler, in this process. */
public final class Javac {
    private Javac() {}

    public static Path compile(List<Path> sources, Path classes, List<Path> classPath, String... options) {
        List<String> arguments = new ArrayList<>(List.of(
                "-nowarn", "-proc:none", "-encoding", "UTF-8", "-d", classes.toString(), "-cp", Io.join(classPath)));
        arguments.addAll(List.of(options));
        sources.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        FutureTask<Integer> task = new FutureTask<>(() ->
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)));
        // Use a large stack: the compiler recurses along the references between the classes of a generated domain.
        new Thread(null, task, "javac", 1L << 30).start();
        try {
            if (task.get() != 0) {
                throw new IllegalStateException(messages.toString(UTF_8));
            }
        } catch (InterruptedException | ExecutionException e) {
            throw new IllegalStateException(e);
        }
        return classes;
    }
}
