package metamodel.facets.defaults.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import metamodel.api.facets.MemberOrderFacet;
import metamodel.api.spec.ObjectMember;

/** Orders members by their sequences, such as {@code 1.2} before {@code 1.10}. Those without one come last. */
final class Sequences {
    static final Comparator<ObjectMember> ORDER = Comparator.comparing(
            member -> member.lookupFacet(MemberOrderFacet.class)
                    .map(MemberOrderFacet::sequence)
                    .orElse(""),
            Sequences::compare);

    private Sequences() {}

    private static int compare(String one, String other) {
        return one.isEmpty() || other.isEmpty()
                ? Boolean.compare(one.isEmpty(), other.isEmpty())
                : Arrays.compare(stepsOf(one), stepsOf(other));
    }

    /** Splits a sequence at its dots, and pads each number with zeros so that text order is numeric order. */
    private static String[] stepsOf(String sequence) {
        return Stream.of(sequence.split("\\.", -1))
                .map(step -> step.matches("[0-9]{1,9}") ? "0".repeat(9 - step.length()) + step : step)
                .toArray(String[]::new);
    }

    static String groupOf(ObjectMember member) {
        return member.lookupFacet(MemberOrderFacet.class)
                .map(MemberOrderFacet::group)
                .orElse("");
    }
}
