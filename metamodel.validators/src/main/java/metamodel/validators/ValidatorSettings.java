package metamodel.validators;

import metamodel.api.spec.ObjectSpecification;

/** Reads the settings that switch the framework's checks on and off. */
final class ValidatorSettings {
    private ValidatorSettings() {}

    /** Reads {@code isis.core.meta-model.validator.<check>}. */
    static boolean isOn(ObjectSpecification spec, String check, boolean byDefault) {
        return spec.getMetaModel().getSettings().getBoolean("isis.core.meta-model.validator." + check, byDefault);
    }
}
