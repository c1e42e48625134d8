package metamodel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import metamodel.cli.embed.FailOn;
import metamodel.export.DiffFormat;
import metamodel.export.ModelFormat;
import metamodel.export.ReportFormat;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Parses the command line with picocli, and runs the command that it names. */
@Command(
        name = "metamodel",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Arguments.Version.class,
        description = "Builds and checks the metamodel of an Apache Isis or Causeway domain from its class files.")
final class Arguments {
    private static final Map<String, Supplier<Object>> COMMANDS = new LinkedHashMap<>();

    static {
        COMMANDS.put("validate", ValidateCommand::new);
        COMMANDS.put("export", ExportCommand::new);
        COMMANDS.put("explain", ExplainCommand::new);
        COMMANDS.put("diff", DiffCommand::new);
        COMMANDS.put("upgrade", UpgradeCommand::new);
        COMMANDS.put("shell", ShellCommand::new);
    }

    private Arguments() {}

    /** Returns the exit code. */
    static int execute(String... arguments) {
        if (arguments.length == 0) {
            Terminal.printToStderr(
                    "name a command: " + String.join(", ", COMMANDS.keySet()) + "; see 'metamodel --help'");
            return Main.TROUBLE;
        }
        boolean named = COMMANDS.containsKey(arguments[0]);
        if (named && arguments.length > 1 && !arguments[0].equals("shell")) {
            Installation.prepareForChecks();
        }
        CommandLine line = new CommandLine(new Arguments());
        // Add only the command that was named, since picocli takes noticeable time to read the annotations of each.
        COMMANDS.forEach((name, command) -> {
            if (!named || name.equals(arguments[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        return line.registerConverter(ModelFormat.class, name -> choose(name, EnumSet.allOf(ModelFormat.class)))
                .registerConverter(DiffFormat.class, name -> choose(name, EnumSet.allOf(DiffFormat.class)))
                .registerConverter(FailOn.class, name -> choose(name, EnumSet.allOf(FailOn.class)))
                // The terminal decides on colour, so that is not a format to ask for.
                .registerConverter(
                        ReportFormat.class,
                        name -> choose(name, EnumSet.complementOf(EnumSet.of(ReportFormat.COLOURED_TEXT))))
                .setOut(new PrintWriter(StandardOutput.STREAM, true, UTF_8))
                .setParameterExceptionHandler((e, ignored) -> {
                    Terminal.printToStderr(e.getMessage() + "; see '"
                            + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
                    return Main.TROUBLE;
                })
                .setExecutionExceptionHandler((e, command, parsed) -> Main.report(e))
                .execute(arguments);
    }

    /**
     * Converts an option's value to an enum constant. Its error lists the choices in lower case, as the help does,
     * whereas picocli's would list the constants.
     */
    private static <T extends Enum<T>> T choose(String name, Set<T> choices) {
        for (T choice : choices) {
            if (choice.name().equalsIgnoreCase(name)) {
                return choice;
            }
        }
        throw new CommandLine.TypeConversionException(
                "'" + name + "' is none of " + choices.toString().toLowerCase(Locale.ROOT));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"metamodel " + Main.class.getPackage().getImplementationVersion()};
        }
    }
}
