package metamodel.core.builder;

import java.util.List;

/** Keeps a list in a notice short. */
final class Listing {
    static final int MOST = 5;

    private Listing() {}

    static String of(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(MOST, names.size())))
                + (names.size() > MOST ? " and " + (names.size() - MOST) + " more" : "");
    }
}
