package conformance.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;

/**
 * Boots the framework once for each line of standard input. A line has a folder of classes, the packages to take from
 * it, and settings, all separated by tabs. The answer is a line for each validation failure, with its class and its
 * message, and then an empty line. A crash is reported with {@code !} as the class. A line that has {@code enhance} in
 * place of settings runs the JDO enhancer instead.
 */
public final class Boots {
    private Boots() {}

    public static void main(String[] arguments) throws IOException {
        PrintStream out = Run.takeOutput();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String line = in.readLine(); line != null; line = in.readLine()) {
            List<String> fields = List.of(line.split("\t", -1));
            Path folder = Path.of(fields.get(0));
            List<String> packages = Stream.of(fields.get(1).split(",", -1))
                    .filter(name -> !name.isEmpty())
                    .toList();
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
                (fields.contains("enhance")
                                ? enhance(loader, folder, packages)
                                : boot(loader, folder, packages, fields.subList(2, fields.size())))
                        .forEach(failure -> out.println(
                                failure.className() + "\t" + failure.message().replaceAll("\\s+", " ")));
            } catch (ReflectiveOperationException
                    | RuntimeException
                    | AssertionError
                    | LinkageError
                    | StackOverflowError e) {
                Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
                out.println("!\t"
                        + (cause + " at "
                                        + Stream.of(cause.getStackTrace())
                                                .filter(frame ->
                                                        frame.getClassName().contains(".metamodel."))
                                                .limit(3)
                                                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                                                .toList())
                                .replaceAll("\\s+", " "));
            }
            out.println();
            out.flush();
        }
        Runtime.getRuntime().halt(0);
    }

    private static List<Framework.Failure> boot(
            ClassLoader classes, Path folder, List<String> packages, List<String> settings)
            throws IOException, ReflectiveOperationException {
        Framework.CURRENT.reset(classes);
        Run run = new Run(classes);
        run.refusesClashes = true;
        run.context.setAllowBeanDefinitionOverriding(false);
        for (String name : packages) {
            run.add(folder, name);
        }
        Map<String, Object> values = new HashMap<>();
        settings.stream()
                .map(setting -> setting.split("=", 2))
                .filter(pair -> pair.length == 2)
                .forEach(pair -> values.put(pair[0], pair[1]));
        try (AnnotationConfigApplicationContext context = run.context) {

            run.boot(new MapPropertySource("given", values));
            Live loader = Framework.CURRENT.loaderOf(context);
            if (!loader.is("isMetamodelFullyIntrospected")) {
                // The framework has logged an exception and carried on. Build the metamodel again to have it thrown
                // here.
                loader.ask("disposeMetaModel");
                loader.ask("createMetaModel");
                throw new IllegalStateException("the framework gave up");
            }
            return Framework.failuresOf(loader);
        }
    }

    private static List<Framework.Failure> enhance(ClassLoader classes, Path folder, List<String> packages)
            throws IOException, ReflectiveOperationException {
        Thread.currentThread().setContextClassLoader(classes);
        List<String> files = new ArrayList<>();
        for (String name : packages) {
            try (Stream<Path> all = Files.list(folder.resolve(name))) {
                all.map(Path::toString).forEach(files::add);
            }
        }
        Live enhancer = new Live(Class.forName("org.datanucleus.enhancer.DataNucleusEnhancer")
                .getConstructor(String.class, Properties.class)
                .newInstance("JDO", null));
        enhancer.ask("setClassLoader", classes);
        enhancer.ask("addFiles", (Object) files.toArray(String[]::new));
        enhancer.ask("enhance");
        return List.of();
    }
}
