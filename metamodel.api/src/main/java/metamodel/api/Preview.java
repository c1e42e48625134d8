package metamodel.api;

import java.util.List;

/**
 * What a change would do.
 *
 * @param verdict the verdict after it
 * @param changes what would come and go
 * @param doubts how the replica differed from the live runtime before the change. With any, the real outcome may differ too
 *
 * @since 1.1
 */
public record Preview(Verdict verdict, ModelDiff changes, List<String> doubts) {
    /** Copies the list. */
    public Preview {
        doubts = List.copyOf(doubts);
    }
}
