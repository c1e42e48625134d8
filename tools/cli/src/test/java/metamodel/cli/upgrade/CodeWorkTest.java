package metamodel.cli.upgrade;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import metamodel.api.spec.Release;
import metamodel.cli.embed.SourcePaths;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The compiler is the judge: a use is listed if, and only if, it no longer compiles. */
public class CodeWorkTest {
    private static final String PACKAGE = "org.apache.causeway.applib";

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private record Causeway() implements Release {
        @Override
        public String getName() {
            return "causeway-3.4";
        }

        @Override
        public boolean has(String trait) {
            return false;
        }

        @Override
        public List<String> getList(String key) {
            return key.equals("group") ? List.of("org.apache.causeway") : List.of();
        }

        @Override
        public boolean isAssumed() {
            return false;
        }

        @Override
        public String describe() {
            return getName();
        }
    }

    /** Returns the errors. */
    private List<String> compile(Path into, Path classPath, String name, String source) throws IOException {
        Path file = Files.writeString(temporary.newFolder().toPath().resolve(name + ".java"), source);
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            List<String> options = List.of("-proc:none", "-d", into.toString(), "-cp", classPath.toString());
            compiler.getTask(null, files, found, options, null, files.getJavaFileObjects(file))
                    .call();
        }
        return found.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(Object::toString)
                .toList();
    }

    private Path library(String packageName, String members) throws IOException {
        Path classes = temporary.newFolder().toPath();
        assertThat(compile(
                        classes,
                        classes,
                        "L",
                        "package " + packageName + "; import java.util.*; public class L { " + members + " }"))
                .isEmpty();
        return classes;
    }

    private List<String> listed(Path before, Path after, String application) throws IOException {
        String source = "import java.util.*; import " + PACKAGE + ".L;\nclass App {\n" + application + "\n}";
        Path classes = temporary.newFolder().toPath();
        assertThat(compile(classes, before, "App", source)).isEmpty();
        WorkList work = new WorkList("", new Sites(new SourcePaths(List.of(), List.of())));
        try (Workspace workspace = new Workspace()) {
            Libraries libraries = new Libraries(
                    new Classes(List.of(classes.toString()), workspace),
                    new Classes(List.of(before.toString()), workspace),
                    new Classes(List.of(after.toString()), workspace));
            libraries.listCodeWork(
                    new Uses(libraries.own()), new Renames(new Causeway(), new Causeway(), libraries.own()), work);
        }
        List<String> errors = compile(temporary.newFolder().toPath(), after, "App", source);
        assertThat(work.count() > 0).as("%s for %s", work.lines(), errors).isEqualTo(!errors.isEmpty());
        return work.lines().stream()
                .filter(line -> line.startsWith("  "))
                .map(line -> line.strip().replace(PACKAGE + ".", ""))
                .toList();
    }

    private List<String> listed(String before, String after, String application) throws IOException {
        return listed(library(PACKAGE, before), library(PACKAGE, after), application);
    }

    @Test
    public void aClassIsGoneOrHasMoved() throws IOException {
        assertThat(listed("public static class A {}", "", "Object a() {\nreturn new L.A(); }"))
                .containsExactly("L.A is gone", "App.java:4");
        assertThat(listed("public static class A {}", "", "List<L.A> all;")).containsExactly("L.A is gone", "App.java");
        assertThat(listed(
                        library(PACKAGE, "public enum E { X, Y }"),
                        library(PACKAGE + ".more", "public enum E { X }"),
                        "L l; Object y = L.E.Y;"))
                .contains("L has moved to more.L", "L.E#Y is gone");
        assertThat(listed("public static class A<T> {}", "public static class A<T, U> {}", "L.A<String> a;"))
                .contains("L.A has 2 type parameters in place of 1");
    }

    @Test
    public void soIsAWholePackageOfALibraryThatStays() throws IOException {
        Path before = library(PACKAGE, "");
        assertThat(compile(before, before, "Old", "package acme.remote; public class Old {}"))
                .isEmpty();
        assertThat(listed(before, library(PACKAGE, ""), "acme.remote.Old old;")).contains("acme.remote.Old is gone");
    }

    @Test
    public void aMemberIsGoneOrHasChanged() throws IOException {
        String size = "public int getSize() { return 0; }";
        String call = "int f(L l) { return l.getSize(); }";
        assertThat(listed(size, size.replace("getS", "s"), call))
                .containsExactly("L#getSize() is gone; there is size()", "App.java:3");
        assertThat(listed(size, size.replace("()", "(int at)"), call))
                .contains("L#getSize() has changed; there is int getSize(int)");
        assertThat(listed(size, size.replace("public", "protected"), call)).contains("L#getSize() is now protected");
        assertThat(listed(size, size.replace("()", "() throws Exception"), call))
                .contains("L#getSize() now throws java.lang.Exception");
        assertThat(listed(size, "", "class B extends L { int f() { return getSize(); } }"))
                .contains("L#getSize() is gone");
        assertThat(listed(size, "", "java.util.function.ToIntFunction<L> f = L::getSize;"))
                .contains("L#getSize() is gone");
        assertThat(listed("public List<Date> all;", "public List<UUID> all;", "List<Date> f(L l) { return l.all; }"))
                .contains("L#all has other type arguments: java.util.UUID in place of java.util.Date");
    }

    @Test
    public void whatStillCompilesIsNotListed() throws IOException {
        assertThat(listed(
                        "public Collection<Date> f(List<Date> a) { return a; } public void g() {} public void h(int a) {}",
                        "public List<Date> f(Collection<Date> a) { return null; } public int g() { return 0; } public void h(int a, int... b) {}",
                        "Object f(L l) { l.g(); l.h(1); return l.f(List.of()); }"))
                .isEmpty();
    }

    @Test
    public void annotationsAndConstantsCount() throws IOException {
        String annotation = "public @interface A { String hidden() default \"\"; }";
        assertThat(listed(annotation, "public @interface A {}", "@L.A(hidden = \"x\") void f() {}"))
                .contains("@L.A#hidden is gone");
        assertThat(listed(
                        annotation + " public static final String P = \"classpath:p\";",
                        annotation,
                        "@L.A(hidden = L.P) int f;"))
                .contains("L#P is gone");
    }

    @Test
    public void soDoesWhatASubclassOwesItsSupertype() throws IOException {
        String face = "public interface I { void a(); }";
        String implementation = "class B implements L.I { @Override public void a() {} }";
        assertThat(listed(face, "public interface I {}", implementation))
                .contains("L.I#a(), which is overridden, is gone");
        assertThat(listed(face, "public interface I { void a(); int b(); }", implementation))
                .contains("L.I now needs an implementation of int b()");
        assertThat(listed(face, "public interface I { void a(); default void b() {} }", implementation))
                .isEmpty();
        assertThat(listed("public static class A {}", "public static final class A {}", "class B extends L.A {}"))
                .contains("L.A is now final");
    }
}
