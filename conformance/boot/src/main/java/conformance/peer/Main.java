package conformance.peer;

import java.io.IOException;

/** Prints what the framework on the class path makes of the given classes. */
public final class Main {
    private Main() {}

    public static void main(String[] inputs) throws IOException {
        Run run = new Run(inputs);
        run.boot();
        Live loader = Framework.CURRENT.loaderOf(run.context);
        if (!loader.is("isMetamodelFullyIntrospected")) {
            throw new IllegalStateException("the framework gave up on this input; -Dlog=error shows why");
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
        run.finish(facts, () -> {
            loader.ask("disposeMetaModel");
            loader.ask("createMetaModel");
        });
    }
}
