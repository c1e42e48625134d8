package metamodel.export;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import library.Book;
import metamodel.api.Revision;
import metamodel.testing.TestDomain;

/** The sample library, and small Isis domains in the package {@code shop}. */
final class Domains {
    /** Text that is hard to escape: markup of every output format, a terminal escape sequence, and line breaks. */
    static final String HOSTILE =
            "</script><img src=x onerror=\"document.title='owned'\"><!-- ]]> & \"q\" 'a' [b](c) {d} \\ `e` ~f~ %% $1 /*model*/"
                    + "\u001b[31m\u0007\u202e\r\n@enduml\n}\né\uD83D\uDE00 (old)";

    private Domains() {}

    static Revision library() {
        return TestDomain.ofModule(Book.class).build().revision();
    }

    /** Compiles each class from a file of its own, whose first line has the package. */
    static Revision compile(String... classes) {
        return TestDomain.ofSources(Stream.of(classes)
                        .map(body -> "package shop; import org.apache.isis.applib.annotation.*;\n" + body)
                        .toArray(String[]::new))
                .build()
                .revision();
    }

    /** Has one deficiency, on line 4 of {@code Order.java}. */
    static Revision withOrphan() {
        return compile("""
                @DomainObject(nature = Nature.VIEW_MODEL) public class Order {
                    public String getNumber() { return null; }
                    public boolean hideNumbr() { return true; } }""");
    }

    /** Has a warning and then an error in {@code Order}, an error in its mixin, and none in the package {@code sound}. */
    static Revision faulty() {
        return TestDomain.ofSources("""
                package shop; import org.apache.isis.applib.annotation.*;
                @DomainObject(nature = Nature.VIEW_MODEL) public class Order {
                    @Property private String note;
                    public String getNumber() { return null; }
                    public boolean hideNumbr() { return true; } }
                @Action public class Order_cancel {
                    public Order_cancel(Order order) {}
                    public void act() {}
                    public boolean hideAkt() { return true; } }""", """
                package sound; import org.apache.isis.applib.annotation.*;
                @DomainObject(nature = Nature.VIEW_MODEL) public class Shelf {}""").build().revision();
    }

    /**
     * Returns two types that share {@link #HOSTILE} as their object type, so that the text appears in a deficiency as
     * well as in names and descriptions.
     */
    static Revision hostile() {
        String text = HOSTILE.chars()
                .mapToObj(c -> c < 256 ? String.format("\\%03o", c) : String.valueOf((char) c))
                .collect(Collectors.joining("", "\"", "\""));
        String layout = "(named = " + text + ", describedAs = " + text + ") ";
        String head = "@DomainObject(nature = Nature.VIEW_MODEL, objectType = " + text + ") ";
        return compile(
                head + "@DomainObjectLayout" + layout + "public class Evil { @PropertyLayout" + layout
                        + "public Twin getT$_é() { return null; } public int[] run(java.util.List<Twin> all) { return null; } }",
                head + "public class Twin {}");
    }
}
