package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.Verdict;

/**
 * The page of the HTML export, for a server. The page fetches {@code model.json} by a relative URL, and again whenever
 * the text of {@code revision.txt} changes. If the server is silent for three seconds, the page says "not connected" in
 * place of the verdict until it answers again.
 *
 * <p>In a frame of the same origin that has the attribute {@code data-shares-address}, the page keeps its address in the
 * fragment of the window around it.
 *
 * @since 1.1
 */
public final class LivePage {
    private LivePage() {}

    /**
     * One recent revision.
     *
     * @param verdict its verdict
     * @param causes the events that led to it, such as the update of a bundle
     * @param diff what it changed, possibly cut down to the first entries
     * @param count the full number of changes
     */
    public record Change(Verdict verdict, List<String> causes, ModelDiff diff, int count) {}

    /** Writes the page, which holds no model. */
    public static void writePage(Writer out) throws IOException {
        Html.writeLive(out);
    }

    /** Writes {@code model.json}, with the latest change first. */
    public static void writeModel(Revision revision, List<Change> history, Writer out) throws IOException {
        ModelJson.writeServed(Selection.of(revision, List.of()), history, out);
    }
}
