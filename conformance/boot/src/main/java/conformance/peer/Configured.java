package conformance.peer;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.DefaultResourceLoader;

/**
 * Starts Spring Boot on each folder of configuration files, and prints a line with the resulting profiles and settings.
 */
public final class Configured {
    private Configured() {}

    /** Takes the keys, joined by commas, and then the folders. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("org.springframework.boot.logging.LoggingSystem", "none");
        for (String folder : List.of(arguments).subList(1, arguments.length)) {
            try (URLClassLoader loader =
                    new URLClassLoader(new URL[] {Path.of(folder).toUri().toURL()})) {
                System.out.println("= " + describe(loader, List.of(arguments[0].split(",", -1))));
            }
        }
    }

    private static String describe(ClassLoader loader, List<String> keys) {
        SpringApplication application = new SpringApplication(new DefaultResourceLoader(loader), Object.class);
        application.setWebApplicationType(WebApplicationType.NONE);
        application.setBannerMode(Banner.Mode.OFF);
        application.setLogStartupInfo(false);
        try (ConfigurableApplicationContext context = application.run()) {
            Binder binder = Binder.get(context.getEnvironment());
            return List.of(context.getEnvironment().getActiveProfiles()) + " "
                    + keys.stream()
                            .map(key -> key + "="
                                    + binder.bind(key, Bindable.listOf(String.class))
                                            .orElse(List.of()))
                            .toList();
        } catch (RuntimeException e) {
            return "refused";
        }
    }
}
