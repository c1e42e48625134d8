package metamodel.api;

import java.util.List;

/**
 * The predicted outcome of a change, from the {@link PreviewService}.
 *
 * @param verdict the verdict after the change
 * @param changes what would be added, removed or changed
 * @param doubts how the replica differed from the live runtime before the change. If there are any, the real outcome
 *     may differ from this preview
 * @since 1.1
 */
public record Preview(Verdict verdict, ModelDiff changes, List<String> doubts) {
    /** Copies the list. */
    public Preview {
        doubts = List.copyOf(doubts);
    }
}
