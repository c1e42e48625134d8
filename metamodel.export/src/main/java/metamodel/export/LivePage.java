package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.Verdict;

/**
 * The page of the HTML export, for a server. The page fetches {@code model.json} from beside itself, and again whenever
 * the text of {@code revision.txt} changes.
 *
 * @since 1.1
 */
public final class LivePage {
    private LivePage() {}

    /**
     * One recent revision.
     *
     * @param verdict its verdict
     * @param causes the bundles that led to it
     * @param diff what it changed, or the first of that
     * @param count how many things it changed
     */
    public record Change(Verdict verdict, List<String> causes, ModelDiff diff, int count) {}

    /** Writes the page, which holds no model. */
    public static void writePage(Writer out) throws IOException {
        Html.writeLive(out);
    }

    /** Writes {@code model.json}, with the latest change first. */
    public static void writeModel(Revision revision, List<Change> history, Writer out) throws IOException {
        ModelJson.write(Selection.of(revision, List.of()), false, history, out);
    }
}
