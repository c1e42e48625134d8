package metamodel.api.spi;

import org.osgi.annotation.versioning.ConsumerType;

/** Adds to the programming model in code. */
@ConsumerType
public interface MetaModelRefiner {
    /** Is called before each build, on a programming model that holds the components and earlier refiners' additions. */
    void refineProgrammingModel(ProgrammingModel programmingModel);
}
