package metamodel.core.builder;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import metamodel.api.ElementChange;
import metamodel.api.ModelDiff;
import metamodel.api.Revision;
import metamodel.api.ValidationResult;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.SourceLocation;
import metamodel.api.spec.Application;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.FacetHolder;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.LayoutNode;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spec.Release;
import metamodel.api.spec.Settings;
import metamodel.api.spi.ProgrammingModel;
import metamodel.core.assembly.Description;
import metamodel.core.model.ElementDiff;
import metamodel.core.model.Model;

/** A finished build. */
public final class BuiltRevision implements Revision {
    private final long number;
    private final Model model;
    private final ProgrammingModel programmingModel;
    private final ValidationResult result;
    private final Origins origins;

    /** What a revision was read from. */
    record Origins(List<String> domains, List<String> classPath, List<String> configurationFiles, List<Path> sources) {}

    BuiltRevision(
            long number, Model model, ProgrammingModel programmingModel, ValidationResult result, Origins origins) {
        this.number = number;
        this.model = model;
        this.programmingModel = programmingModel;
        this.result = result;
        this.origins = origins;
    }

    /** Returns a revision that has an empty model, and the problem that explains why. */
    public static BuiltRevision unchecked(long number, String problem) {
        return new BuiltRevision(
                number,
                Model.empty(),
                Description.EMPTY,
                new ValidationResult(List.of(), List.of(problem), List.of()),
                new Origins(List.of(), List.of(), List.of(), List.of()));
    }

    /**
     * Returns a revision to replace one that is out of date. It has the same model, and the problem says why it is
     * stale.
     */
    public static BuiltRevision following(Revision outdated, String problem) {
        BuiltRevision earlier = (BuiltRevision) outdated;
        ValidationResult result =
                new ValidationResult(earlier.result.deficiencies(), List.of(problem), earlier.result.notices());
        return new BuiltRevision(earlier.number + 1, earlier.model, earlier.programmingModel, result, earlier.origins);
    }

    @Override
    public long getNumber() {
        return number;
    }

    @Override
    public ProgrammingModel getProgrammingModel() {
        return programmingModel;
    }

    @Override
    public ValidationResult getValidationResult() {
        return result;
    }

    @Override
    public List<String> getDomains() {
        return origins.domains;
    }

    @Override
    public List<String> getClassPath() {
        return origins.classPath;
    }

    @Override
    public List<String> getConfigurationFiles() {
        return origins.configurationFiles;
    }

    @Override
    public List<Path> getSources() {
        return origins.sources;
    }

    @Override
    public ModelDiff diff(Revision earlier) {
        return RevisionDiff.between(
                earlier,
                this,
                changesSince(earlier).stream().map(ElementChange::entry).toList());
    }

    @Override
    public List<ElementChange> changesSince(Revision earlier) {
        return ElementDiff.between(((BuiltRevision) earlier).model, model);
    }

    @Override
    public List<ObjectSpecification> getSpecifications() {
        return model.getSpecifications();
    }

    @Override
    public List<ObjectSpecification> getLibrarySpecifications() {
        return model.getLibrarySpecifications();
    }

    @Override
    public Optional<ObjectSpecification> getSpecification(String className) {
        return model.getSpecification(className);
    }

    @Override
    public Optional<ObjectSpecification> getSpecification(Class<?> type) {
        return model.getSpecification(type);
    }

    @Override
    public Optional<ObjectSpecification> getSpecification(ClassInfo type) {
        return model.getSpecification(type);
    }

    @Override
    public Optional<ObjectSpecification> getSpecificationByObjectType(String objectType) {
        return model.getSpecificationByObjectType(objectType);
    }

    @Override
    public List<FacetHolder> getElements(String identifier) {
        return model.getElements(identifier);
    }

    @Override
    public String getModelName() {
        return model.getModelName();
    }

    @Override
    public Release getRelease() {
        return model.getRelease();
    }

    @Override
    public Settings getSettings() {
        return model.getSettings();
    }

    @Override
    public String toString() {
        return "revision " + number + ": " + result.verdict();
    }

    @Override
    public Optional<ObjectSpecification> getSpecificationOf(Object object) {
        return model.getSpecificationOf(object);
    }

    @Override
    public String titleOf(Object object) {
        return model.titleOf(object);
    }

    @Override
    public boolean isVisible(Object object) {
        return model.isVisible(object);
    }

    @Override
    public List<String> getUnsatisfiedInjections() {
        return model.getUnsatisfiedInjections();
    }

    @Override
    public List<LayoutNode> getMenuBars() {
        return model.getMenuBars();
    }

    @Override
    public SortedMap<String, String> getFiles() {
        return model.getFiles();
    }

    @Override
    public void addDeficiency(Identifier element, Deficiency.Severity severity, String message, SourceLocation place) {
        model.addDeficiency(element, severity, message, place);
    }

    @Override
    public Application getApplication() {
        return model.getApplication();
    }
}
