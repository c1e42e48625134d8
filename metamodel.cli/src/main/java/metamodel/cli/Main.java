package metamodel.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import metamodel.cli.embed.Refusal;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Parses the command line, and turns whatever goes wrong into one line and exit code 2. */
@Command(
        name = "metamodel",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        description = "Builds and checks the metamodel of an Apache Isis or Causeway domain from its class files.")
public final class Main {
    static final long STARTED = System.nanoTime();
    static final int OK = 0;
    static final int FOUND = 1;
    static final int TROUBLE = 2;

    private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("validate", ValidateCommand::new);
        COMMANDS.put("export", ExportCommand::new);
        COMMANDS.put("explain", ExplainCommand::new);
        COMMANDS.put("diff", DiffCommand::new);
        COMMANDS.put("shell", ShellCommand::new);
    }

    private Main() {}

    public static void main(String[] arguments) {
        int code = TROUBLE;
        try {
            code = run(arguments);
        } catch (OutOfMemoryError e) {
            Terminal.complain("out of memory; set a larger heap, for example METAMODEL_OPTS=-Xmx2g");
        } finally {
            System.exit(code);
        }
    }

    private static int run(String[] arguments) {
        CommandLine line = new CommandLine(new Main());
        // Reading the annotations of the commands that are not called would be a visible part of a run.
        boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, ignored) -> {
                    Terminal.complain(e.getMessage() + "; see '"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
                    return TROUBLE;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> {
                    Terminal.complain(
                            e instanceof Refusal || e instanceof IllegalArgumentException
                                    ? String.valueOf(e.getMessage())
                                    : e.toString());
                    return TROUBLE;
                })
                .execute(arguments);
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"metamodel " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
