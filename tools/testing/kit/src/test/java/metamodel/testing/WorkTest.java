package metamodel.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import javax.tools.ToolProvider;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.Verdict;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.Settings;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.core.assembly.Candidate;
import metamodel.core.assembly.Host;
import metamodel.core.builder.Builder;
import metamodel.core.builder.Request;
import metamodel.core.live.Services;
import metamodel.core.source.PlainRequest;
import metamodel.core.work.Step;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** With the built-in conventions, a save costs the same work however large the domain is. */
public class WorkTest {
    private static final String SOURCE = """
            package shop; import org.apache.causeway.applib.annotation.*;
            @DomainObject(nature = Nature.VIEW_MODEL) @jakarta.inject.Named("shop.T00000") class T00000 {
                @Property public boolean getName() { return true; }
                @MemberSupport public boolean hideName() { return false; }
                @Collection public java.util.List<T99999> getNext() { return null; } }
            @Action class T00000_copy { public T00000_copy(T00000 target) {} @MemberSupport public void act() {} }
            class T99999 {}""";

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    /** A build asks whether it is still wanted before each call to the extensions, and before each item of its work. */
    private final AtomicInteger steps = new AtomicInteger();

    /** A rule that walks the whole model is one call, so its work is counted here. */
    private final List<Candidate> extensions = BuiltIns.CANDIDATES.stream()
            .map(each ->
                    each.plays(Candidate.Role.VALIDATOR) && each.asRule() != Step.Reuse.BY_TYPE ? counted(each) : each)
            .toList();

    private Candidate counted(Candidate rule) {
        MetaModelValidatorAbstract counting = new MetaModelValidatorAbstract() {
            @Override
            protected void validate(MetaModel model) {
                steps.addAndGet(model.getSpecifications().size());
                ((MetaModelValidatorAbstract) rule.instance().get()).collectFailuresInto(getFailures(), model);
            }
        };
        return new Candidate(
                rule.extension(),
                rule.service(),
                rule.types(),
                rule.phase(),
                rule.ranking(),
                rule.models(),
                rule.optional(),
                rule.asPostProcessor(),
                rule.asRule(),
                rule.formerNames(),
                () -> counting);
    }

    @Test
    public void aSaveTakesTheSameStepsAmong1000TypesAsAmong10000() throws Exception {
        Path template = temporary.newFolder().toPath();
        Path source = Files.writeString(template.resolve("T.java"), SOURCE);
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-proc:none", "-d", template.toString(), source.toString()))
                .isZero();

        assertThat(stepsOfASaveAmong(1_000, template)).isLessThan(200).isEqualTo(stepsOfASaveAmong(10_000, template));
    }

    private int stepsOfASaveAmong(int types, Path template) throws Exception {
        Path folder = temporary.newFolder().toPath();
        Files.createDirectory(folder.resolve("shop"));
        for (String suffix : List.of(".class", "_copy.class")) {
            String bytes = Files.readString(template.resolve("shop/T00000" + suffix), ISO_8859_1);
            for (int i = 0; i < types / 2; i++) {
                Files.writeString(
                        folder.resolve("shop/" + nameOf(i) + suffix),
                        bytes.replace("T00000", nameOf(i)).replace("T99999", nameOf((i + 1) % (types / 2))),
                        ISO_8859_1);
            }
        }
        PlainRequest first = new PlainRequest(PlainDomain.of(folder), null, Set.of());
        try (Builder builder = new Builder(Services.of(List.of()), Host.TEST, (message, cause) -> {})) {
            Revision cold = build(builder, first);
            assertThat(cold.getSpecifications()).hasSize(types);
            assertThat(cold.getValidationResult().verdict()).isEqualTo(Verdict.VALID);
            assertThat(steps).hasValueGreaterThan(types);

            Path saved = folder.resolve("shop/T00100.class");
            Files.writeString(saved, Files.readString(saved, ISO_8859_1).replace("hideName", "hideNmae"), ISO_8859_1);
            assertThat(build(builder, new PlainRequest(first.domain(), first, Set.of(saved)))
                            .getValidationResult()
                            .deficiencies())
                    .singleElement()
                    .asString()
                    .contains("shop.T00100#hideNmae");
            return steps.get();
        }
    }

    private static String nameOf(int number) {
        return "T" + String.valueOf(100_000 + number).substring(1);
    }

    private Revision build(Builder builder, PlainRequest domain) throws InterruptedException {
        steps.set(0);
        Request request = new Request(
                extensions,
                List.of(),
                BuiltIns.RELEASES,
                name -> Optional.empty(),
                List.of(),
                List.of(domain),
                Settings.EMPTY,
                List.of(),
                List.of(),
                List.of());
        return builder.build(1, request, () -> steps.incrementAndGet() < 0).orElseThrow();
    }
}
