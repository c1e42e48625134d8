package metamodel.core.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import metamodel.api.MetaModelService;
import metamodel.core.classfile.UnreadableException;

/** The packages that a {@code Metamodel-Domain} header names. */
record DomainHeader(List<Clause> clauses) {
    private static final Pattern PACKAGES =
            Pattern.compile("\\*|[\\p{javaJavaIdentifierPart}.]*\\p{javaJavaIdentifierPart}(\\.\\*)?");
    private static final Pattern UNANNOTATED = Pattern.compile("unannotated\\s*:?=\\s*(\"?)(true|false)\\1");

    record Clause(String packages, boolean unannotated) {
        boolean covers(String className) {
            if (packages.endsWith("*")) {
                return className.startsWith(packages.substring(0, packages.length() - 1));
            }
            return className.lastIndexOf('.') == packages.length() && className.startsWith(packages);
        }
    }

    static DomainHeader parse(String header) {
        List<Clause> clauses = new ArrayList<>();
        for (String clause : header.split(",", -1)) {
            List<String> packages = new ArrayList<>();
            boolean unannotated = false;
            for (String part : clause.split(";", -1)) {
                Matcher attribute = UNANNOTATED.matcher(part.strip());
                if (attribute.matches() && !packages.isEmpty()) {
                    unannotated = attribute.group(2).equals("true");
                } else if (PACKAGES.matcher(part.strip()).matches()) {
                    packages.add(part.strip());
                } else {
                    throw new UnreadableException("its " + MetaModelService.DOMAIN_HEADER + " header has '"
                            + part.strip() + "', which is none of a package, package.*, * and unannotated=true");
                }
            }
            for (String name : packages) {
                clauses.add(new Clause(name, unannotated));
            }
        }
        return new DomainHeader(clauses);
    }

    boolean covers(String className) {
        return clauses.stream().anyMatch(clause -> clause.covers(className));
    }

    boolean acceptsUnannotated(String className) {
        return clauses.stream().anyMatch(clause -> clause.unannotated && clause.covers(className));
    }
}
