package metamodel.core.assembly;

import metamodel.api.MetaModelService;
import metamodel.api.spec.Profiles;
import org.jspecify.annotations.Nullable;

/**
 * The kind of program that the runtime is running in. It decides how messages word their advice, and whether bundles
 * and services can still arrive after the first check.
 */
public enum Host {
    FRAMEWORK(
            "set " + Keys.MODEL + " in the configuration '" + MetaModelService.PID + "'",
            "add its jar with metamodel:add, to " + Keys.CLASS_PATH + ", or to the class path of the PlainDomain",
            "set " + Profiles.ACTIVE + " in the configuration '" + MetaModelService.PID + "'"),
    SHELL("use --model", "give its jar with --classpath", "use --profile"),
    COMMAND_LINE("use --model", "give its jar with --classpath", "use --profile"),
    MAVEN(
            "set the parameter 'model'",
            "declare its artifact as a dependency",
            "set the parameter 'profiles', as with -Dmetamodel.profiles"),
    TEST("call release(name)", "put its jar on the class path of the test", "call profiles(names)");

    /** The framework property in which a launcher names its kind of host, for example {@code command-line}. */
    public static final String PROPERTY = "metamodel.host";

    private final String howToChooseAModel;
    private final String howToSupplyAClass;
    private final String howToActivateAProfile;

    Host(String howToChooseAModel, String howToSupplyAClass, String howToActivateAProfile) {
        this.howToActivateAProfile = howToActivateAProfile;
        this.howToChooseAModel = howToChooseAModel;
        this.howToSupplyAClass = howToSupplyAClass;
    }

    public static Host named(@Nullable String name) {
        for (Host host : values()) {
            if (host.name().replace('_', '-').equalsIgnoreCase(name)) {
                return host;
            }
        }
        return FRAMEWORK;
    }

    /**
     * Tells whether this host asks for a single verdict. No later build can then make up for an extension or fragment
     * that is not ready, so that is a problem and not just a notice.
     */
    public boolean checksOnce() {
        return this == COMMAND_LINE || this == MAVEN || this == TEST;
    }

    public String howToChooseAModel() {
        return howToChooseAModel;
    }

    public String howToActivateAProfile() {
        return howToActivateAProfile;
    }

    /** Says how to supply a class that a plain jar or folder refers to. */
    public String howToSupplyAClass() {
        return howToSupplyAClass;
    }
}
