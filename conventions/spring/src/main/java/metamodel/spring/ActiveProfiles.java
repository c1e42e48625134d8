package metamodel.spring;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.spec.Profiles;

/** Works out the active profiles from the documents that do not depend on a profile. */
final class ActiveProfiles {
    static final String INCLUDE = "spring.profiles.include";
    static final String GROUP = "spring.profiles.group.";

    private final Values values;
    private final List<String> notices;

    private ActiveProfiles(Values values, List<String> notices) {
        this.values = values;
        this.notices = notices;
    }

    /**
     * Takes the documents with the highest precedence first. {@code spring.profiles.include} is collected from all of
     * them, whereas {@code spring.profiles.active} comes from the first that has it.
     */
    static Profiles of(List<Document> documents, List<String> notices) {
        Values values = new Values(documents);
        Stream<String> included = documents.stream()
                .flatMap(document -> document.values.get(INCLUDE).stream())
                .flatMap(text -> values.listOf(text).stream());
        ActiveProfiles profiles = new ActiveProfiles(values, notices);
        return new Profiles(
                profiles.withGroups(Stream.concat(included, values.list(Profiles.ACTIVE).orElse(List.of()).stream())
                        .toList()),
                profiles.withGroups(values.list(Profiles.DEFAULT).orElse(List.of("default"))));
    }

    private List<String> withGroups(List<String> names) {
        Set<String> all = new LinkedHashSet<>();
        names.forEach(name -> add(name, all));
        return List.copyOf(all);
    }

    private void add(String name, Set<String> all) {
        if (name.contains("${") || name.matches("@.+@")) {
            notices.add("the profile '" + name
                    + "' is left for a build or an environment to fill in, so it is passed over");
        } else if (all.add(name)) {
            Limit.PROFILES.check("the profile '" + name + "'", all.size());
            values.list(GROUP + name).orElse(List.of()).forEach(member -> add(member, all));
        }
    }
}
