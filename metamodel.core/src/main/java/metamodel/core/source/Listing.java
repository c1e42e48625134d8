package metamodel.core.source;

import java.util.List;

/** Keeps a list in a notice short. */
public final class Listing {
    public static final int MOST = 5;

    private Listing() {}

    public static String of(List<String> names) {
        return of(names, MOST);
    }

    static String of(List<String> names, int most) {
        return String.join(", ", names.subList(0, Math.min(most, names.size())))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }
}
