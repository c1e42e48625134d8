package metamodel.core.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.Test;

public class MethodParserTest {
    static class Nested {
        Nested(String title, @Nullable String note) {}
    }

    class Inner {
        Inner(String title, @Nullable String note) {}

        void rename(String title, @Nullable String note) {}
    }

    class InnerWithBothKinds {
        InnerWithBothKinds(@Deprecated String title, @Nullable String note) {}
    }

    enum Shelf {
        TOP("top", null);

        Shelf(String title, @Nullable String note) {}
    }

    private static List<Integer> annotationsPerParameter(Class<?> type, String method) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return new ClassFileParser()
                    .parse(in.readAllBytes()).methods().stream()
                            .filter(each -> each.name().equals(method))
                            .flatMap(each -> each.parameters().stream())
                            .map(parameter -> parameter.annotations().size())
                            .toList();
        }
    }

    @Test
    public void aTypeAnnotationCountsAsOneOnItsParameter() throws IOException {
        assertThat(annotationsPerParameter(Nested.class, "<init>")).containsExactly(0, 1);
        assertThat(annotationsPerParameter(Inner.class, "rename")).containsExactly(0, 1);
    }

    @Test
    public void theParametersThatTheCompilerAddsToAConstructorGetNoAnnotation() throws IOException {
        assertThat(annotationsPerParameter(Inner.class, "<init>")).containsExactly(0, 0, 1);
        assertThat(annotationsPerParameter(InnerWithBothKinds.class, "<init>")).containsExactly(0, 1, 1);
        assertThat(annotationsPerParameter(Shelf.class, "<init>")).containsExactly(0, 0, 0, 1);
    }
}
