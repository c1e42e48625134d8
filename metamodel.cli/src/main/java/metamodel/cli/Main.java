package metamodel.cli;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import metamodel.cli.embed.Refusal;
import metamodel.export.ModelFormat;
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
        COMMANDS.put("upgrade", UpgradeCommand::new);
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
        if (arguments.length == 0) {
            Terminal.complain("name a command: " + String.join(", ", COMMANDS.keySet()) + "; see 'metamodel --help'");
            return TROUBLE;
        }
        if (arguments.length > 1 && COMMANDS.containsKey(arguments[0]) && !arguments[0].equals("shell")) {
            Installation.prepareForChecks();
        }
        CommandLine line = new CommandLine(new Main());
        // Reading the annotations of the commands that are not called would be a visible part of a run.
        boolean named = arguments.length > 0 && COMMANDS.containsKey(arguments[0]);
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.registerConverter(ModelFormat.class, name -> choose(name, ModelFormat.values()))
                .registerConverter(ValidateCommand.Format.class, name -> choose(name, ValidateCommand.Format.values()))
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

    /** Names the choices as the help does, where picocli would name the constants. */
    private static <T extends Enum<T>> T choose(String name, T[] choices) {
        for (T choice : choices) {
            if (choice.name().equalsIgnoreCase(name)) {
                return choice;
            }
        }
        throw new CommandLine.TypeConversionException(
                "'" + name + "' is none of " + Arrays.toString(choices).toLowerCase(Locale.ROOT));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"metamodel " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
