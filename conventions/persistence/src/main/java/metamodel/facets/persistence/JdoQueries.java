package metamodel.facets.persistence;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import metamodel.api.classfile.AnnotationInfo;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.Facet;

/** The JDOQL queries that a class declares, by name. */
record JdoQueries(SortedMap<String, String> queries) implements Facet {
    static Optional<JdoQueries> of(ClassInfo type) {
        SortedMap<String, String> queries = new TreeMap<>();
        for (AnnotationInfo query : type.getDeclaredAnnotation(Jdo.ANNOTATION + "Queries")
                .map(all -> all.getAnnotations("value"))
                .orElseGet(() -> type.getDeclaredAnnotation(Jdo.ANNOTATION + "Query")
                        .map(List::of)
                        .orElse(List.of()))) {
            if (query.getString("language").orElse("JDOQL").equals("JDOQL")) {
                queries.put(
                        query.getString("name").orElse(""),
                        query.getString("value").orElse(""));
            }
        }
        return queries.isEmpty()
                ? Optional.empty()
                : Optional.of(new JdoQueries(Collections.unmodifiableSortedMap(queries)));
    }

    @Override
    public String toString() {
        return queries.entrySet().stream()
                .map(query -> "queried by '" + query.getKey() + "' as "
                        + query.getValue().strip().replaceAll("\\s+", " "))
                .collect(Collectors.joining("\n"));
    }
}
