package metamodel.export;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.facets.AroundFacet;
import metamodel.api.spec.DeficiencyFacet;
import metamodel.api.spec.Extension;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.InstalledFacet;
import metamodel.api.spec.ObjectAction;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Names;
import metamodel.api.spi.ProgrammingModel;

/** Shows parts of a revision in a terminal. Each line that is returned ends in a line feed. */
public final class Views {
    private Views() {}

    /**
     * Escapes the control characters and line ends of a message, so that it is safe to print in a terminal. No line
     * feed is added.
     */
    public static String plain(String message) {
        return Text.escapeControls(message);
    }

    /** Returns the notices, the problems, the deficiencies and the summary. */
    public static String verdict(Revision revision) {
        StringWriter out = new StringWriter();
        revision.getValidationResult().notices().forEach(notice -> out.write(line("warning: " + notice)));
        revision.getValidationResult().problems().forEach(problem -> out.write(line("could not check: " + problem)));
        try {
            ReportFormat.TEXT.write(Report.of(revision), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }

    /** Returns the revision's number, programming model, domains, problems, notices, unsatisfied injections and summary. */
    public static String status(Revision revision) {
        ProgrammingModel model = revision.getProgrammingModel();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("revision", String.valueOf(revision.getNumber())));
        rows.add(List.of(
                "model",
                (model.getName().isEmpty() ? "none" : model.getName()) + ": "
                        + Text.count(model.getFactories().size(), "factory", "factories")
                        + ", " + Text.count(model.getPostProcessors().size(), "post-processor", "post-processors")
                        + ", " + Text.count(model.getValidators().size(), "validator", "validators")));
        if (!model.getName().isEmpty()) {
            rows.add(List.of("release", revision.getRelease().describe()));
        }
        revision.getDomains().forEach(domain -> rows.add(List.of("domain", domain)));
        revision.getValidationResult().problems().forEach(problem -> rows.add(List.of("problem", problem)));
        revision.getValidationResult().notices().forEach(notice -> rows.add(List.of("notice", notice)));
        revision.getUnsatisfiedInjections().forEach(line -> rows.add(List.of("injection", line)));
        rows.add(List.of("verdict", Report.of(revision).summary()));
        return table("", rows);
    }

    /** Returns a row for each type whose name contains the text. */
    public static String specifications(Revision revision, String text) {
        return table(
                "",
                revision.getSpecifications().stream()
                        .filter(spec -> spec.getFullIdentifier().contains(text))
                        .map(spec -> List.of(spec.getFullIdentifier(), sortOf(spec), spec.getObjectType()))
                        .toList());
    }

    /**
     * Returns a type with its members and their facets.
     *
     * @param type its class name, its object type, or its simple name
     * @throws IllegalArgumentException if there is no such type; the message has the nearest name
     */
    public static String specification(Revision revision, String type) {
        StringBuilder text = new StringBuilder();
        for (FacetHolder found : find(revision, type)) {
            if (!(found instanceof ObjectSpecification spec)) {
                throw new IllegalArgumentException("'" + type + "' is a member; name its type, or use explain");
            }
            text.append(line(spec.getFullIdentifier() + ": " + sortOf(spec))).append(facets("    ", spec));
            spec.streamMembers().forEach(member -> {
                text.append(line("  " + Text.of(member.getFeatureType()) + " " + Text.signatureOf(member) + ": "
                                + Text.typeOf(member)
                                + member.getMixin()
                                        .map(mixin -> ", from " + mixin.getFullIdentifier())
                                        .orElse("")))
                        .append(facets("    ", member));
                if (member instanceof ObjectAction action) {
                    action.getParameters()
                            .forEach(parameter ->
                                    text.append(facets("    [" + parameter.getNumber() + "] ", parameter)));
                }
            });
        }
        return text.toString();
    }

    private static String facets(String indent, FacetHolder holder) {
        return holder.getInstalledFacets().stream()
                        .map(facet -> line(indent + FacetDescriptions.of(facet)))
                        .collect(Collectors.joining())
                + deficiencies(indent, holder);
    }

    private static String deficiencies(String indent, FacetHolder holder) {
        return holder.lookupFacet(DeficiencyFacet.class).stream()
                .flatMap(facet -> facet.deficiencies().stream())
                .map(each ->
                        line(indent + "! " + each.toString().lines().findFirst().orElse("")))
                .collect(Collectors.joining());
    }

    /**
     * Returns each facet of an element, who installed it, and what it overrode. For a member it adds the chain that
     * a call runs through.
     *
     * @param element an identifier, whose type may be given as for {@link #specification}
     * @throws IllegalArgumentException if there is no such element; the message has the nearest name
     */
    public static String explanation(Revision revision, String element) {
        StringBuilder text = new StringBuilder();
        for (FacetHolder holder : find(revision, element)) {
            text.append(line(holder.getIdentifier().toString()));
            for (InstalledFacet installed : holder.getInstalledFacets()) {
                text.append(line("  " + FacetDescriptions.of(installed)))
                        .append(line("    by " + installed.installedBy()));
                for (InstalledFacet earlier = installed.overridden(); earlier != null; earlier = earlier.overridden()) {
                    text.append(line("    overrode " + FacetDescriptions.of(earlier)))
                            .append(line("      by " + earlier.installedBy()));
                }
            }
            if (holder instanceof ObjectMember member) {
                text.append(chain(member));
            }
            text.append(deficiencies("  ", holder));
        }
        return text.toString();
    }

    private static String chain(ObjectMember member) {
        List<InstalledFacet> links = member.getChain();
        if (links.isEmpty()) {
            return "";
        }
        StringBuilder text = new StringBuilder(line("  a call runs through, outermost first"));
        for (InstalledFacet link : links) {
            text.append(line("    order " + ((AroundFacet) link.facet()).order() + ": " + FacetDescriptions.of(link)))
                    .append(line("      by " + link.installedBy()));
        }
        return text.append(line("    the domain's own code")).toString();
    }

    private static List<FacetHolder> find(Revision revision, String element) {
        String type = element.split("#", -1)[0];
        List<String> classNames = revision.getSpecification(type)
                .or(() -> revision.getSpecificationByObjectType(type))
                .map(spec -> List.of(spec.getFullIdentifier()))
                .orElseGet(() -> revision.getSpecifications().stream()
                        .filter(spec -> spec.getClassInfo().getSimpleName().equals(type))
                        .map(ObjectSpecification::getFullIdentifier)
                        .distinct()
                        .toList());
        List<FacetHolder> found = classNames.stream()
                .flatMap(name -> revision.getElements(name + element.substring(type.length())).stream())
                .toList();
        if (found.isEmpty()) {
            List<String> known = classNames.isEmpty()
                    ? revision.getSpecifications().stream()
                            .map(ObjectSpecification::getFullIdentifier)
                            .toList()
                    : revision.getSpecification(classNames.get(0)).stream()
                            .flatMap(ObjectSpecification::streamMembers)
                            .map(member -> member.getIdentifier().toString())
                            .toList();
            throw new IllegalArgumentException("the model has no '" + Text.escapeControls(element) + "'"
                    + Names.nearest(element, known)
                            .map(nearest -> "; did you mean '" + Text.escapeControls(nearest) + "'?")
                            .orElse(""));
        }
        return found;
    }

    /** Returns the factories, post-processors and validators in running order. */
    public static String programmingModel(Revision revision) {
        ProgrammingModel model = revision.getProgrammingModel();
        return "factories\n" + extensions(model.getFactories(), Extension::phase) + "post-processors\n"
                + extensions(model.getPostProcessors(), Extension::phase) + "validators\n"
                + extensions(model.getValidators(), Extension::ruleId);
    }

    private static String extensions(List<Extension> extensions, Function<Extension, String> label) {
        return table(
                "  ",
                extensions.stream()
                        .map(each -> List.of(label.apply(each), Names.withoutPackage(each.name()), each.bundle()))
                        .toList());
    }

    /** Returns a line for each thing that was added ({@code +}), removed ({@code -}) or changed ({@code ~}). */
    public static String changes(ModelDiff diff) {
        StringBuilder text = new StringBuilder();
        for (ModelDiff.Entry entry : diff.entries()) {
            String sign = Change.Sign.of(entry.before(), entry.after()).mark;
            String what = Stream.of(entry.before(), entry.after())
                    .filter(Objects::nonNull)
                    .collect(Collectors.joining(" -> "));
            text.append(line(sign + " " + Text.of(entry.kind()) + " "
                    + (entry.subject().isEmpty() ? "" : entry.subject() + ": ") + what));
        }
        return text.toString();
    }

    /** Returns the changes from one revision to another in the domain's words, and marks those that break stored data or clients. */
    public static String changes(ModelDiff diff, Revision earlier, Revision later) {
        return DiffFormat.textOf(Changes.of(diff.entries(), earlier, later));
    }

    private static String sortOf(ObjectSpecification spec) {
        return spec.isAbstract() ? "abstract" : Text.of(spec.getBeanSort());
    }

    private static String table(String indent, List<List<String>> rows) {
        int[] widths = new int[3];
        rows.forEach(row -> IntStream.range(0, row.size())
                .forEach(i -> widths[i] = Math.max(widths[i], row.get(i).length())));
        return rows.stream()
                .map(row -> line(indent
                        + IntStream.range(0, row.size())
                                .mapToObj(i -> row.get(i)
                                        + " ".repeat(widths[i] - row.get(i).length()))
                                .collect(Collectors.joining("  "))
                                .stripTrailing()))
                .collect(Collectors.joining());
    }

    private static String line(String text) {
        return Text.escapeControls(text) + "\n";
    }
}
