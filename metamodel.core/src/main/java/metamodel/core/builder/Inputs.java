package metamodel.core.builder;

import java.util.SortedMap;
import metamodel.api.spec.Application;
import metamodel.core.link.ClassKey;
import metamodel.core.live.Services;
import metamodel.core.model.Basis;
import metamodel.core.model.Contents;
import metamodel.core.model.Index;
import metamodel.core.model.Model;
import metamodel.core.model.Overview;
import metamodel.core.model.RulePolicy;
import metamodel.core.model.Stage;
import metamodel.core.model.TypeState;
import metamodel.core.source.Domain;
import metamodel.core.work.Result;
import metamodel.core.work.Value;
import org.jspecify.annotations.Nullable;

/** What an {@link Engine} is given for each build. As the contents of a model, it shows those and no type. */
class Inputs implements Contents {
    final Basis basis;
    final Services services;

    /** Changes with every new reading of the domain, and with every save. */
    final Value<Domain> domain;

    final Value<SortedMap<String, String>> files;
    final Value<RulePolicy> rules;
    final Result<Application> application;

    Inputs(Basis basis, Services services) {
        this.basis = basis;
        this.services = services;
        domain = new Value<>();
        files = new Value<>();
        rules = new Value<>();
        application = new Result<>();
    }

    Inputs(Inputs shared) {
        basis = shared.basis;
        services = shared.services;
        domain = shared.domain;
        files = shared.files;
        rules = shared.rules;
        application = shared.application;
    }

    final Model newModel(Contents contents, Stage stage) {
        return new Model(basis.modelName(), basis.settings(), basis.release(), services, contents, stage);
    }

    @Override
    public @Nullable TypeState stateOf(ClassKey type) {
        return null;
    }

    @Override
    public Index index() {
        return Index.EMPTY;
    }

    @Override
    public Overview overview() {
        return Overview.beforeRules(index());
    }

    @Override
    public final Application application() {
        return application.get();
    }

    @Override
    public final SortedMap<String, String> files() {
        return files.get();
    }

    @Override
    public final RulePolicy rules() {
        return rules.get();
    }
}
