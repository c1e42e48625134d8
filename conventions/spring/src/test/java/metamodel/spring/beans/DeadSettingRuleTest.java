package metamodel.spring.beans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import metamodel.testing.TestDomain;
import org.junit.Test;

public class DeadSettingRuleTest {
    private final TestDomain book = Apps.of("shop: view Book {}");

    private static List<String> warnings(TestDomain domain) {
        return domain.build().deficiencies().stream()
                .filter(each -> each.ruleId().equals("dead-setting") && !each.isError())
                .map(each -> each.location() + " " + each.message().replaceFirst(" is no setting .*\n", ": "))
                .toList();
    }

    private List<String> warningsOn(String properties) {
        return warnings(book.withFile("application.properties", properties));
    }

    @Test
    public void aKeyThatIsGoneIsNamedWithItsLineAndSuccessor() {
        assertThat(warnings(book.withFile("config/application.yml", """
                a: 1
                ---
                causeway:
                  applib.annotation:
                    action:
                      explicit: true
                  core.metaModel.validator:
                    noParamsOnly: true
                  viewer.wicket.credit:
                    - name: Us
                """)))
                .containsExactly(
                        "application.yml:6 causeway.applib.annotation.action.explicit: its successor is causeway.core.meta-model.introspector.policy",
                        "application.yml:8 causeway.core.metaModel.validator.noParamsOnly: it has no successor, so remove it",
                        "application.yml:10 causeway.viewer.wicket.credit[0].name: its successor is causeway.viewer.common.credit[0].name");
    }

    @Test
    public void aLineCountsContinuationsCommentsAndEarlierDocuments() {
        assertThat(warningsOn("a=1,\\\r\n  causeway.x=2\r\n#---\r\nb=2\n# causeway.x=3 \\\ncauseway.x : 4"))
                .containsExactly("application.properties:6 causeway.x: correct or remove it");
    }

    @Test
    public void aSlipGetsASuggestion() {
        assertThat(warningsOn(
                        "causeway.viewer.wicket.show-foter=true\ncauseway.core.lock-after-full-introspection=true"))
                .containsExactly(
                        "application.properties:2 causeway.core.lock-after-full-introspection: did you mean causeway.core.meta-model.introspector.lock-after-full-introspection?",
                        "application.properties:1 causeway.viewer.wicket.show-foter: did you mean causeway.viewer.wicket.show-footer?");
    }

    @Test
    public void theKeysOfIsisAndOfThisRuntimeAreToldApart() {
        assertThat(warningsOn("""
                causeway.reflector.facets.exclude=A
                isis.reflector.facets=causeway
                isis.viewer.wicket.show-footer=true"""))
                .containsExactly(
                        "application.properties:1 causeway.reflector.facets.exclude: its successor is isis.reflector.facets.exclude",
                        "application.properties:3 isis.viewer.wicket.show-footer: write causeway.viewer.wicket.show-footer");
    }

    @Test
    public void whatBindsIsLeftAlone() {
        TestDomain domain = Apps.of(
                "shop: view Book {} @Component @ConfigurationProperties(\"causeway.shop\") class Limits { int mostLoans; }");
        assertThat(
                        warnings(
                                domain.withFile("application.properties", """
                        causeway.core.metaModel.introspector.POLICY=annotation_optional
                        causeway.viewer.common.credit[0].name=Us
                        causeway.viewer.wicket.themes.enabled[0]=Flatly
                        causeway.value-types.temporal.editing.date-pattern=y
                        causeway.shop.most-loans=3
                        causeway.plugin.colours.sky=blue
                        resteasy.jaxrs.default-path=/rest""")
                                        .withFile(
                                                "META-INF/spring-configuration-metadata.json",
                                                "{\"properties\": [{\"name\": \"causeway.plugin.colours\", \"type\": \"java.util.Map<A,B>\"}]}")))
                .isEmpty();
    }

    @Test
    public void theListOfTheReleaseCountsWhateverTheJarsSay() {
        assertThat(warnings(book.setting("resteasy.jaxrs.defaultPath", "/rest").release("causeway-4.0.0-M2")))
                .containsExactly(
                        "configuration resteasy.jaxrs.defaultPath: its successor is causeway.viewer.restfulobjects.base-path");
    }
}
