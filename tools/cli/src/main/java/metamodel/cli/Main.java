package metamodel.cli;

import metamodel.cli.embed.Refusal;

/** Runs a command, and turns whatever goes wrong into one line and exit code 2. */
public final class Main {
    static final long STARTED = System.nanoTime();

    static final int OK = 0;
    static final int FOUND = 1;
    static final int TROUBLE = 2;

    /** The exit code to use in place of {@link #FOUND}, so that a launcher can tell that from a JVM that failed. */
    private static final String CODE_FOR_FOUND = "metamodel.exit.found";

    private Main() {}

    public static void main(String[] arguments) {
        int code = TROUBLE;
        try {
            code = Arguments.execute(arguments);
            if (code != TROUBLE) {
                StandardOutput.requireNoLoss();
            }
        } catch (Refusal e) {
            code = report(e);
        } catch (OutOfMemoryError e) {
            Terminal.printToStderr("out of memory; set a larger heap, for example METAMODEL_OPTS=-Xmx2g");
        } finally {
            System.exit(code == FOUND ? Integer.getInteger(CODE_FOR_FOUND, FOUND) : code);
        }
    }

    /** Prints the failure as one line, and returns the exit code. */
    static int report(Exception failure) {
        Terminal.printToStderr(
                failure instanceof Refusal || failure instanceof IllegalArgumentException
                        ? String.valueOf(failure.getMessage())
                        : failure.toString());
        return TROUBLE;
    }
}
