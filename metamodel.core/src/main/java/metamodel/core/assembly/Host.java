package metamodel.core.assembly;

import metamodel.api.MetaModelService;
import metamodel.api.spec.Profiles;
import org.jspecify.annotations.Nullable;

/** What the runtime is running in. That decides which advice helps, and whether anything can still arrive. */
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

    /** The framework property by which a launcher names itself, as {@code command-line}, for example. */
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

    /** Where there is one verdict and no later one, whatever was given must take part in it. */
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
