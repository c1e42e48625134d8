package metamodel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Map;
import java.util.Objects;
import metamodel.cli.embed.Embedded;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/** A Gogo session on the standard streams. Its API comes from the class path, as that of the metamodel does. */
final class Gogo {
    static final Map<String, String> PROPERTIES = Map.of(
            "gosh.args",
            "--nointeractive",
            "felix.service.urlhandlers",
            "true",
            Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA,
            "org.apache.felix.service.command;version=1.0.0");

    private final Embedded framework;
    private final CommandSession session;

    Gogo(Embedded framework) {
        this.framework = framework;
        BundleContext context = framework.context();
        session = context.getService(context.getServiceReference(CommandProcessor.class))
                .createSession(
                        new java.io.FileInputStream(FileDescriptor.in),
                        new FileOutputStream(FileDescriptor.out),
                        new FileOutputStream(FileDescriptor.err));
    }

    void converse() throws Exception {
        session.execute("gosh --login --noshutdown");
    }

    /** Runs standard input a command at a time, without prompts. Returns how many there were, or -1 once one fails. */
    int runScript() throws IOException {
        BufferedReader script = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        int commands = 0;
        String pending = "";
        for (String line = script.readLine();
                line != null && !line.strip().matches("exit( 0)?");
                line = script.readLine()) {
            pending += line + "\n";
            try {
                commands++;
                print(session.execute(pending));
                pending = "";
            } catch (Exception e) {
                if (!e.getClass().getSimpleName().equals("EOFError")) {
                    Terminal.complain(
                            pending.strip() + ": " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
                    return -1;
                }
            }
            if (framework.context() == null) {
                break;
            }
        }
        if (!pending.isBlank()) {
            Terminal.complain("the script ends inside a command: " + pending.strip());
            return -1;
        }
        return commands;
    }

    private void print(@Nullable Object result) {
        if (result != null) {
            session.getConsole().println(session.format(result, Converter.INSPECT));
        }
    }
}
