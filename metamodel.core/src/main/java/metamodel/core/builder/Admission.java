package metamodel.core.builder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import metamodel.core.source.DomainPart;

/**
 * Decides which parts of the domain go into the model when no programming model can read them all together. The parts
 * of the published revision stay, and a new part that conflicts with them is left out and reported. Without this, one
 * conflicting bundle would leave the model empty.
 */
final class Admission {
    private final Set<DomainPart> served = Collections.newSetFromMap(new WeakHashMap<>());
    private final Set<String> servedKeys = new HashSet<>();

    /** @param problems one for each part that is left out */
    record Decision(List<DomainPart> admitted, List<String> problems) {}

    /** @param objections gives the reasons why some parts cannot be checked together, or an empty list if they can */
    synchronized Decision decide(List<DomainPart> parts, Function<List<DomainPart>, List<String>> objections) {
        if (parts.size() < 2
                || objections.apply(parts).isEmpty()
                || !objections.apply(List.of()).isEmpty()) {
            return new Decision(parts, List.of());
        }
        List<DomainPart> admitted = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (DomainPart part : parts.stream().sorted(bySeniority()).toList()) {
            admitted.add(part);
            List<String> found = objections.apply(admitted);
            if (!found.isEmpty()) {
                admitted.remove(part);
                problems.add(part + " is left out, since with it " + String.join("; ", found));
            }
        }
        return new Decision(parts.stream().filter(admitted::contains).toList(), problems);
    }

    /**
     * Orders the parts by their claim to stay: first those of the published revision, then updated versions of those,
     * and then new ones. Ties go by the order of installation.
     */
    private Comparator<DomainPart> bySeniority() {
        return Comparator.<DomainPart>comparingInt(
                        part -> served.contains(part) ? 0 : servedKeys.contains(part.key()) ? 1 : 2)
                .thenComparingLong(DomainPart::bundleId);
    }

    synchronized void noteServed(List<DomainPart> parts) {
        served.clear();
        served.addAll(parts);
        servedKeys.clear();
        parts.forEach(part -> servedKeys.add(part.key()));
    }
}
