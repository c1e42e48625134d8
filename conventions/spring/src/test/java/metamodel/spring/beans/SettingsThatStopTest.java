package metamodel.spring.beans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Function;
import metamodel.api.spi.ConfigurationReader;
import metamodel.support.Shop;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class SettingsThatStopTest {
    private final TestDomain book = Apps.of("shop: view Book {}");

    @Test
    public void aValueOfTheFrameworkMustBind() {
        assertThat(Apps.problems(
                        book.withFile("application.properties", "causeway.core.meta-model.introspector.mode=eager")))
                .singleElement()
                .asString()
                .contains("introspector.mode must be one of LAZY, ", "not 'eager'");
        assertThat(Apps.problems(book.withFile(
                        "application.properties", "causeway.core.metaModel.introspector.mode=lazy-unless-production")))
                .isEmpty();
    }

    @Test
    public void soMustOneOfTheApplication() {
        TestDomain domain = Apps.of(
                "shop: view Book {} @Component @ConfigurationProperties(\"shop\") class Limits { int mostLoans; }");
        assertThat(Apps.problems(domain.setting("shop.most-loans", "many")))
                .singleElement()
                .asString()
                .contains("a whole number");
        assertThat(Apps.problems(domain.setting("shop.most-loans", "3"))).isEmpty();
    }

    @Test
    public void aPropertySourceMustExistIfItsClassIsLoaded() {
        String module = "@Configuration @PropertySource(\"classpath:shop.properties\") class Shop {}";
        TestDomain domain = Apps.of(Apps.APP + " view Book {} " + module);
        assertThat(Apps.problems(domain))
                .singleElement()
                .asString()
                .contains("shop.Shop names classpath:shop.properties");
        assertThat(Apps.problems(domain.withFile("shop.properties", ""))).isEmpty();
        assertThat(Apps.problems(Apps.of(Apps.APP + " view Book {}", "other: " + module)))
                .isEmpty();
    }

    @Test
    public void andItsSettingsCountOnlyThen() {
        String module = "@Configuration @PropertySource(\"classpath:shop.properties\") class Shop {}";
        Function<TestDomain, Optional<String>> colour = domain -> domain.withFile("shop.properties", "colour=red")
                .revision()
                .getSettings()
                .get("colour");
        assertThat(colour.apply(Apps.of(Apps.APP + " view Book {} " + module))).contains("red");
        assertThat(colour.apply(Apps.of(Apps.APP + " view Book {}", "other: " + module)))
                .isEmpty();
        assertThat(colour.apply(Apps.of("shop: view Book {} @ConditionalOnProperty(\"open\") " + module)))
                .isEmpty();
    }

    @Test
    public void theOldProfilesKeyIsRefusedFromSpringBoot3() {
        TestDomain domain = book.withFile("application.yml", "a: 1\n---\nspring.profiles: dev");
        assertThat(Apps.problems(domain)).singleElement().asString().contains("refuse spring.profiles");
        assertThat(Apps.problems(domain.release("causeway-2.1"))).isEmpty();
    }

    @Test
    public void aProfileFileMayIncludeAnotherBeforeSpringBoot24() {
        TestDomain domain = Shop.isis("@DomainObject(nature = Nature.VIEW_MODEL) class Book {}")
                .setting(ConfigurationReader.OWN_FILES, "true")
                .profiles("dev")
                .withFile("application-dev.properties", "spring.profiles.include=demo")
                .withFile("application-demo.properties", "a=demo");
        assertThat(domain.build().revision().getSettings().get("a")).contains("demo");
        assertThat(Apps.problems(domain.release("isis-2.0.0-M5")))
                .singleElement()
                .asString()
                .contains("spring.profiles.include");
    }
}
