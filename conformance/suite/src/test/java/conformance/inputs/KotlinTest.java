package conformance.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import conformance.Domains;
import conformance.Io;
import conformance.Peer;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import metamodel.api.Revision;
import metamodel.api.facets.MaxLengthFacet;
import metamodel.api.spec.ObjectSpecification;
import org.jetbrains.kotlin.cli.common.ExitCode;
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler;
import org.junit.Test;

/** Kotlin's properties, default arguments, companions and lambdas, in class files for Java 25. */
public class KotlinTest {
    private static final String SOURCE = """
            package shop
            import org.apache.causeway.applib.annotation.*
            class D {
                @jakarta.persistence.Entity @DomainObject @jakarta.inject.Named("shop.Book")
                class Book(@field:Property(maxLength = 9) var name: String, val parts: MutableList<Book>) {
                    @get:Property var isLent: Boolean = false
                    @Action fun lend(to: String, days: Int = 14): Book = also { parts.forEach { it.name = to + days } }
                    @MemberSupport fun choices0Lend(): List<String> = listOf(name)
                    @MemberSupport fun hideNmae(): Boolean = false
                    companion object { const val LIMIT = 3; @JvmStatic fun of(name: String) = Book(name, mutableListOf()) }
                }
                @Action class Book_copy(private val book: Book) { @MemberSupport fun act(): Book = book }
            }""";

    private static Path compile() throws URISyntaxException {
        List<Path> classPath = new ArrayList<>(Peer.CAUSEWAY.classPath());
        classPath.add(Path.of(kotlin.Unit.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
        Path classes = Io.scratch();
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        ExitCode exit = new K2JVMCompiler()
                .exec(
                        new PrintStream(messages, true, UTF_8),
                        "-no-stdlib",
                        "-java-parameters",
                        "-jvm-target",
                        "25",
                        "-cp",
                        Io.join(classPath),
                        "-d",
                        classes.toString(),
                        Io.write(Io.scratch().resolve("D.kt"), SOURCE).toString());
        assertThat(exit).as(messages.toString(UTF_8)).isEqualTo(ExitCode.OK);
        return classes;
    }

    @Test
    public void aDomainHasTheMembersThatWereWrittenAndNoOthers() throws URISyntaxException {
        Revision revision = Domains.ENGINE.check(compile());
        ObjectSpecification book = Domains.type(revision, "Book");

        assertThat(revision.getValidationResult().problems()).isEmpty();
        assertThat(Domains.members(revision, "Book"))
                .containsExactly(
                        "name: String", "lent: boolean", "parts: Book*", "lend(String, int): Book", "copy(): Book");
        assertThat(book.getProperty("name")
                        .orElseThrow()
                        .getFacet(MaxLengthFacet.class)
                        .value())
                .isEqualTo(9);
        assertThat(Domains.deficiencies(revision))
                .singleElement()
                .asString()
                .contains("D.kt:9: orphaned-method", "did you mean hideName()");
    }
}
