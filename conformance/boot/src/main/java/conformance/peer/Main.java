package conformance.peer;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.io.support.ResourcePropertySource;

/** Prints what the framework on the class path makes of the given classes. */
public final class Main {
    private Main() {}

    public static void main(String[] inputs) throws IOException {
        PrintStream out = Run.takeOutput();
        Run run = new Run(ClassLoader.getSystemClassLoader());
        for (String input : inputs) {
            run.add(Path.of(input), "");
        }
        String config = System.getProperty("config", "");
        run.boot(
                config.isEmpty()
                        ? new MapPropertySource("none", Map.of())
                        : new ResourcePropertySource("file:" + config));
        Live loader = Framework.CURRENT.loaderOf(run.context);
        if (!loader.is("isMetamodelFullyIntrospected")) {
            throw new IllegalStateException("the framework gave up on this input; -Dlog=error shows why");
        }
        if (Boolean.getBoolean("layouts")) {
            Layouts.print(run, loader, out);
        }
        Facts facts = new Facts();
        if (!Boolean.getBoolean("verdictOnly")) {
            loader.list("snapshotSpecifications").forEach(new Describer(facts, run.classes.keySet())::type);
        }
        for (Framework.Failure failure : Framework.failuresOf(loader)) {
            run.binaryName(failure.className())
                    .ifPresentOrElse(
                            name -> facts.addDeficiency(name, failure.message()),
                            () -> System.err.println("outside the input: " + failure.message()));
        }
        Run.finish(
                facts,
                () -> {
                    loader.ask("disposeMetaModel");
                    loader.ask("createMetaModel");
                },
                out);
    }
}
