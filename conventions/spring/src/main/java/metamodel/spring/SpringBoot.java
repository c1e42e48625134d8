package metamodel.spring;

import metamodel.api.spec.Release;
import metamodel.api.spi.ApplicationFiles;

/**
 * The version of Spring Boot that a release runs on, and what depends on it.
 *
 * @param number the major version times 100, plus the minor one
 */
public record SpringBoot(int number) {
    /** Stands in while the release is not known. It reads what any version reads, and refuses what 2.4 does. */
    static final SpringBoot ANY = new SpringBoot(0);

    /** Reads the key {@code spring-boot} of the release's file. */
    public static SpringBoot of(Release release) {
        String[] parts = String.join("", release.getList("spring-boot")).split("\\.", -1);
        return parts.length > 1 && (parts[0] + parts[1]).matches("\\d{2,4}")
                ? new SpringBoot(Integer.parseInt(parts[0]) * 100 + Integer.parseInt(parts[1]))
                : ANY;
    }

    /** Asking makes the runtime read the configuration a second time, so ask only where the answer matters. */
    static SpringBoot of(ApplicationFiles application) {
        return application.findRelease().map(SpringBoot::of).orElse(ANY);
    }

    private boolean isBefore(int other) {
        return number != 0 && number < other;
    }

    /** From 2.4 on, the choice of profiles may not depend on a profile. */
    boolean refusesNestedProfiles() {
        return !isBefore(204);
    }

    /** From 3.5 on, a document that does not apply may still name the active and default profiles, and it is obeyed. */
    boolean takesProfilesFromInactiveParts() {
        return number >= 305;
    }

    /** {@code spring.profiles} was deprecated in 2.4, and is an error from 3.0 on. */
    boolean refusesProfilesKey() {
        return number >= 300;
    }

    /** Auto-configurations are listed in {@code spring.factories} before 3.0. */
    public boolean readsFactories() {
        return number < 300;
    }

    /** Auto-configurations are listed in an {@code .imports} file from 2.7 on. */
    public boolean readsImports() {
        return !isBefore(207);
    }

    /** From Spring 6.2 on, a {@code @Bean} method may take the name of a scanned class if it returns that class. */
    public boolean letsMethodsReplaceScans() {
        return !isBefore(304);
    }
}
