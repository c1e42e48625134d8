package metamodel.core.builder;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import metamodel.core.assembly.Host;
import metamodel.core.model.Model;
import metamodel.core.source.Listing;

/** Names the classes that are left out because their profile is not active. */
final class InactiveProfiles {
    private InactiveProfiles() {}

    static List<String> noticesOn(Model model, Host host) {
        Map<String, List<String>> byProfile = new TreeMap<>();
        model.inactiveProfiles()
                .forEach((type, facet) -> byProfile
                        .computeIfAbsent(String.join("' or '", facet.profiles()), profile -> new ArrayList<>())
                        .add(type.getName()));
        List<String> notices = new ArrayList<>();
        byProfile.forEach(
                (profile, classes) -> notices.add((classes.size() == 1 ? "1 class is" : classes.size() + " classes are")
                        + " not checked without the profile '" + profile + "': "
                        + Listing.of(classes.stream().sorted().toList()) + "; "
                        + (profile.matches(".*[!&|].*")
                                ? "some releases take such an expression for a name"
                                : "to take that in, " + host.howToActivateAProfile())));
        return notices;
    }
}
