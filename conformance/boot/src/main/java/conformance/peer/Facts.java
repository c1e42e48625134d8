package conformance.peer;

import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Collects facts and prints them sorted, one to a line: element, key, value. */
final class Facts {
    /** For each facet type, the key under which the name of its supporting method is printed. */
    private static final Map<String, String> METHOD_KEYS = Map.ofEntries(
            Map.entry("HideForContextFacet", "hide"),
            Map.entry("ActionParameterHiddenFacet", "hide"),
            Map.entry("DisableForContextFacet", "disable"),
            Map.entry("ActionParameterDisabledFacet", "disable"),
            Map.entry("PropertyValidateFacet", "validate"),
            Map.entry("ActionValidationFacet", "validate"),
            Map.entry("ActionParameterValidationFacet", "validate"),
            Map.entry("PropertyChoicesFacet", "choices"),
            Map.entry("ActionChoicesFacet", "choices"),
            Map.entry("ActionParameterChoicesFacet", "choices"),
            Map.entry("PropertyAutoCompleteFacet", "autoComplete"),
            Map.entry("ActionParameterAutoCompleteFacet", "autoComplete"),
            Map.entry("PropertyDefaultFacet", "default"),
            Map.entry("ActionDefaultsFacet", "default"),
            Map.entry("ActionParameterDefaultsFacet", "default"),
            Map.entry("CreatedCallbackFacet", "created"),
            Map.entry("LoadedCallbackFacet", "loaded"),
            Map.entry("PersistingCallbackFacet", "persisting"),
            Map.entry("PersistedCallbackFacet", "persisted"),
            Map.entry("UpdatingCallbackFacet", "updating"),
            Map.entry("UpdatedCallbackFacet", "updated"),
            Map.entry("RemovingCallbackFacet", "removing"));

    /** Maps a phrase in the framework's message to the id of the matching rule here; the first match wins. */
    private static final List<Map.Entry<String, String>> RULES = List.of(
            Map.entry("Failed to get", ""), // ignored: it is about live instances, not about the classes
            Map.entry("assumed to support", "orphaned-method"),
            Map.entry("has prefix", "orphaned-method"),
            Map.entry("but orphaned", "orphaned-method"),
            Map.entry("@Domain.Include", "orphaned-method"),
            Map.entry("retrieval of title", "title-conflict"),
            Map.entry("title() method with", "title-conflict"),
            Map.entry("navigable", "navigable-parent"),
            Map.entry("same object type", "duplicate-object-type"),
            Map.entry("mapped to multiple", "duplicate-object-type"),
            Map.entry("specified explicitly", "implicit-object-type"),
            Map.entry("declare a namespace", "missing-namespace"),
            Map.entry("services can only", "service-with-state"),
            Map.entry("1-arg constructor", "mixin-constructor"),
            Map.entry("is bookmarkable", "unsafe-bookmark"),
            Map.entry("Collection action parameter", "parameter-choices"),
            Map.entry("no choices nor", "parameter-choices"),
            Map.entry("home page", "home-page"),
            Map.entry("not a Comparator", "sorted-by"),
            Map.entry("repository '", "auto-complete-repository"),
            Map.entry("JAXB view model", "jaxb-view-model"),
            Map.entry("Inconsistent view model", "conflicting-nature"),
            Map.entry("incompatible annotations", "conflicting-nature"),
            Map.entry("Cannot use @DomainObject", "conflicting-nature"),
            Map.entry("ViewModel contract", "view-model-constructor"),
            Map.entry("serialization strategy", "view-model-serialization"),
            Map.entry("JDOQL", "jdoql"),
            Map.entry("@Version", "jdo-version"),
            Map.entry("annotations.Column", "column-mismatch"),
            Map.entry("@Column", "column-mismatch"),
            Map.entry("optionality", "optionality-conflict"),
            Map.entry("UNKNOWN sort", "unknown-sort"),
            Map.entry("overloading", "action-overload"),
            Map.entry("same member-id", "member-id-clash"),
            Map.entry("element-type", "element-type"),
            Map.entry("is not allowed on", "misplaced-annotation"),
            Map.entry("ixin", "mixin-declaration"));

    private final SortedSet<String> lines = new TreeSet<>();

    /** Null, empty and false values are the default and are not printed. */
    void add(String element, String key, @Nullable Object value) {
        if (value == null || Boolean.FALSE.equals(value) || value.toString().isEmpty()) {
            return;
        }
        String text = value.toString()
                .replace("\\", "\\\\")
                .replace("\t", "\\t")
                .replace("\n", "\\n")
                .replace("\r", "\\r");
        lines.add(element + "\t" + key + "\t" + text);
    }

    void addMethod(String element, Class<?> facetType, String methodName) {
        String key = METHOD_KEYS.get(facetType.getSimpleName());
        if (key != null) {
            add(element, key, methodName);
        }
    }

    void addTitle(String element, @Nullable Object titleFacet) {
        String name = titleFacet == null ? "" : titleFacet.getClass().getSimpleName();
        add(
                element,
                "title",
                name.contains("TitleMethod") ? "method" : name.contains("TitleAnnotation") ? "annotation" : null);
    }

    void addDeficiency(String className, String message) {
        String rule = RULES.stream()
                .filter(r -> message.contains(r.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("other");
        if (!rule.isEmpty()) {
            add(className, "deficiency", rule);
            System.err.println(className + ": " + rule + ": " + message.replace('\n', ' '));
        }
    }

    void print(PrintStream out) {
        lines.forEach(line -> out.append(line).append('\n'));
        out.flush();
    }
}
