package conformance.cli;

import conformance.Io;
import conformance.Javac;
import conformance.Peer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Small Isis domains in the package {@code shop}. */
final class Domains {
    /** Text that is hard to escape: markup of every output format, a terminal escape sequence, and line breaks. */
    static final String HOSTILE =
            "</script><img src=x onerror=\"document.title='owned'\"><!-- ]]> & \"q\" 'a' [b](c) {d} \\ `e` ~f~ %% $1 /*model*/"
                    + "\u001b[31m\u0007\u202e\r\n@enduml\n}\né\uD83D\uDE00 (old)";

    private Domains() {}

    /** Compiles one view model. */
    static Path viewModel(String name, String members) {
        return compile(Map.of(
                name, "@DomainObject(nature = Nature.VIEW_MODEL) public class " + name + " {\n" + members + "}"));
    }

    /** Returns classes in {@code target/classes} of a new repository, whose sources are in {@code src/main/java}. */
    static Path compile(Map<String, String> classes) {
        Path project = Io.scratch();
        Io.write(project.resolve(".git/HEAD"), "");
        classes.forEach((name, body) -> Io.write(
                project.resolve("src/main/java/shop/" + name + ".java"),
                "package shop; import org.apache.isis.applib.annotation.*;\n" + body));
        List<Path> annotations = Peer.ISIS.classPath().stream()
                .filter(jar -> jar.getFileName()
                        .toString()
                        .matches("(isis-applib|javax\\.(jdo|inject)|jdo-api|spring-(context|beans|core)).*"))
                .toList();
        return Javac.compile(Io.files(project, ".java"), project.resolve("target/classes"), annotations, "-parameters");
    }

    /** Has one deficiency, on line 4 of {@code Order.java}. */
    static Path withOrphan() {
        return viewModel(
                "Order", "public String getNumber() { return null; }\npublic boolean hideNumbr() { return true; }\n");
    }

    /**
     * Returns two types that share {@link #HOSTILE} as their object type, so that the text appears in a deficiency as
     * well as in names and descriptions.
     */
    static Path hostile() {
        String text = HOSTILE.chars()
                .mapToObj(c -> c < 256 ? String.format("\\%03o", c) : String.valueOf((char) c))
                .collect(Collectors.joining("", "\"", "\""));
        String layout = "(named = " + text + ", describedAs = " + text + ") ";
        String head = "@DomainObject(nature = Nature.VIEW_MODEL, objectType = " + text + ") ";
        return compile(Map.of(
                "Evil",
                head + "@DomainObjectLayout" + layout + "public class Evil { @PropertyLayout" + layout
                        + "public Twin getT$_é() { return null; } public int[] run(java.util.List<Twin> all) { return null; } }",
                "Twin",
                head + "public class Twin {}"));
    }
}
