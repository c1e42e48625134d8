package metamodel.core.builder;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.spec.Application;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ApplicationScanner;
import metamodel.core.link.ClassKey;
import metamodel.core.link.ClassSpace;
import metamodel.core.link.LinkedClass;
import metamodel.core.model.Basis;
import metamodel.core.source.Domain;
import metamodel.core.source.DomainPart;
import metamodel.core.source.Sorted;
import metamodel.core.work.Job;
import metamodel.core.work.Step;

/** Shows the domain and its class path to the scanner. */
final class Scan implements ApplicationScanner.Context {
    private final List<DomainPart> parts;
    private final Domain domain;
    private final Basis basis;
    private final Set<ClassKey> own;
    private final List<ClassInfo> byName;

    private Scan(List<DomainPart> parts, Domain domain, ClassSpace space, Basis basis) {
        this.parts = parts;
        this.domain = domain;
        this.basis = basis;
        own = space.link(domain).keySet();
        byName = own.stream()
                .<ClassInfo>map(ClassKey::peek)
                .sorted(Comparator.comparing(ClassInfo::getName))
                .toList();
    }

    static Application of(
            List<Step<ApplicationScanner>> scanners,
            List<DomainPart> parts,
            Domain domain,
            ClassSpace space,
            Basis basis,
            Job job) {
        if (scanners.isEmpty() || domain.classes().isEmpty()) {
            return Application.NONE;
        }
        Step<ApplicationScanner> scanner = scanners.get(scanners.size() - 1);
        Scan context = new Scan(parts, domain, space, basis);
        Application application = job.ask(
                        scanner.extension(), () -> scanner.instance().scan(context))
                .orElse(Application.NONE);
        // Rules look these up by their views, so the scan must not outlast one.
        application.getUnloaded().keySet().forEach(type -> ClassKey.of(type).follow());
        return application;
    }

    @Override
    public List<ClassInfo> getDomainClasses() {
        return byName;
    }

    @Override
    public boolean isInDomain(ClassInfo type) {
        return own.contains(ClassKey.of(type));
    }

    @Override
    public Set<String> getAnnotationTypes() {
        Set<String> types = new HashSet<>();
        parts.forEach(part -> types.addAll(part.annotationTypes()));
        return types;
    }

    @Override
    public List<ClassInfo> findLibraryClasses(String packageName) {
        return domain.finder().libraries().stream()
                .flatMap(library -> library.classNamesIn(packageName).stream())
                .distinct()
                .sorted()
                .map(byName.get(byName.size() - 1)::resolve)
                .filter(type -> !isInDomain(type))
                .toList();
    }

    @Override
    public List<ClassInfo> findMemberClasses(ClassInfo type) {
        String prefix = type.getName() + "$";
        List<ClassInfo> nested = isInDomain(type)
                ? Sorted.startingWith(prefix, byName, ClassInfo::getName)
                : ((LinkedClass) type)
                        .source().classNamesFrom(prefix).stream()
                                .map(type::resolve)
                                .toList();
        // Two bundles may each have a class of this name, with members of its own.
        return nested.isEmpty()
                ? nested
                : nested.stream()
                        .filter(each -> type.resolve(prefix + each.getSimpleName()) == each)
                        .toList();
    }

    @Override
    public List<MethodInfo> findMethodsWith(ClassInfo type, String annotation) {
        return ((LinkedClass) type).findMethodsWith(annotation);
    }

    @Override
    public List<String> readAll(String path) {
        return Stream.concat(
                        domain.classes().stream().map(Domain.Entry::source).filter(source -> !source.isBundle()),
                        domain.finder().libraries().stream())
                .distinct()
                .flatMap(source -> source.resource(path).stream())
                .toList();
    }

    @Override
    public boolean hasFile(String path) {
        return domain.files().containsKey(path)
                || !readAll(path).isEmpty()
                || parts.stream()
                        .anyMatch(part -> part.findOwn(path)
                                .or(() -> part.findInLibraries(path))
                                .isPresent());
    }

    @Override
    public Settings getSettings() {
        return basis.settings();
    }

    @Override
    public Release getRelease() {
        return basis.release();
    }
}
