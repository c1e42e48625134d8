package metamodel.core.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import metamodel.api.PlainDomain;
import metamodel.api.Revision;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.facets.DescribedAsFacet;
import metamodel.api.spec.ObjectMember;
import metamodel.api.spec.Settings;
import metamodel.api.spi.FacetFactory;
import metamodel.api.spi.MetaModelValidatorVisiting.Visitor;
import metamodel.api.spi.ObjectSpecificationPostProcessor;
import metamodel.api.spi.ProcessClassContext;
import metamodel.api.spi.ProcessMethodContext;
import metamodel.core.fixture.Container;
import metamodel.core.fixture.Revisions;
import metamodel.core.fixture.Toy;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Each kind of change runs the extensions on what it touches, and on nothing else. */
public class EngineTest {
    private static final String SHOP = """
            @Entity public static class Book { public Author getAuthor() { return null; } public boolean hideIt() { return true; } }
            @Entity public static class Author { public String getName() { return null; } }
            @Entity public static class Shelf { public int getSize() { return 0; } }""";

    @Rule
    public final Container container = Toy.start();

    private final Path folder = Toy.shop(SHOP).folder();
    private final Set<String> calls = new ConcurrentSkipListSet<>();
    private ServiceRegistration<PlainDomain> domain;

    @Before
    public void watchEveryStep() {
        container.register(FacetFactory.class, new FacetFactory() {
            @Override
            public void process(ProcessClassContext context) {
                note("factory", context.getCls());
            }
        });
        container.register(
                ObjectSpecificationPostProcessor.class,
                (spec, context) -> note("post-processor", spec.getClassInfo()),
                Map.of("metamodel.local", true));
        addLocalRule("watcher", (spec, validator) -> note("rule", spec.getClassInfo()));
        domain = container.register(PlainDomain.class, PlainDomain.of(folder), Map.of(PlainDomain.CHANGED, Set.of()));
        container.revision();
        calls.clear();
    }

    private boolean note(String step, ClassInfo type) {
        if (type.getName().startsWith("shop.D$")) {
            calls.add(step + " " + type.getSimpleName());
        }
        return true;
    }

    private ServiceRegistration<Visitor> addLocalRule(String id, Visitor rule) {
        return container.register(
                Visitor.class,
                rule,
                Map.of("component.name", id, "metamodel.rule.id", id, "metamodel.rule.local", true));
    }

    private Revision save(String type, String before, String after) {
        String path = "shop/D$" + type + ".class";
        Toy.shop(SHOP.replace(before, after)).only(path).writeTo(folder);
        domain.setProperties(FrameworkUtil.asDictionary(Map.of(PlainDomain.CHANGED, Set.of(folder.resolve(path)))));
        return container.revision();
    }

    @Test
    public void aSaveCostsItsClassAndThoseThatNameIt() {
        Revision saved = save("Author", "getName", "getAlias");

        assertThat(Revisions.members(saved, "shop.D$Author")).containsExactly("alias");
        assertThat(calls).contains("factory Author", "rule Book").noneMatch(call -> call.endsWith("Shelf"));
        assertThat(Revisions.type(saved, "Book")
                        .getProperty("author")
                        .orElseThrow()
                        .getType()
                        .getRawClass())
                .isSameAs(Revisions.type(saved, "Author").getClassInfo());
    }

    @Test
    public void aSeverityIsAppliedLast() {
        container.register(Settings.class, Settings.of(Map.of("metamodel.rules.warn", "orphan")));

        assertThat(Revisions.deficiencies(container.revision()))
                .singleElement()
                .asString()
                .contains("warning: orphan");
        assertThat(calls).isEmpty();
    }

    @Test
    public void aFactoryThatIsNotIncludedCostsNothing() {
        long before = container.revision().getNumber();
        container.register(FacetFactory.class, new FacetFactory() {}, Map.of("metamodel.optional", true));

        assertThat(container.revision().getNumber()).isGreaterThan(before);
        assertThat(calls).isEmpty();
    }

    @Test
    public void aFactoryThatComesOrGoesCostsTheTypesThatItTouches() {
        String before = Revisions.facts(container.revision());
        ServiceRegistration<FacetFactory> sizes = container.register(FacetFactory.class, new FacetFactory() {
            @Override
            public void process(ProcessMethodContext context) {
                if (context.getId().equals("size")) {
                    context.addFacet(new DescribedAsFacet("In books"));
                }
            }
        });
        assertThat(Revisions.facts(container.revision())).contains("In books");
        sizes.unregister();

        assertThat(Revisions.facts(container.revision())).isEqualTo(before);
        assertThat(calls).containsExactly("factory Shelf", "post-processor Shelf", "rule Shelf");
    }

    @Test
    public void aFactoryThatOnlyClaimedAMethodIsMissedWhenItGoes() {
        ServiceRegistration<FacetFactory> claim = container.register(FacetFactory.class, new FacetFactory() {
            @Override
            public void process(ProcessClassContext context) {
                context.findMethods("hideIt").forEach(context::removeMethod);
            }
        });
        assertThat(Revisions.deficiencies(container.revision())).isEmpty();
        claim.unregister();
        assertThat(Revisions.deficiencies(container.revision())).hasSize(1);
    }

    @Test
    public void aLocalRuleThatComesOrGoesRunsNoOther() {
        ServiceRegistration<Visitor> strict = addLocalRule("strict", (spec, validator) -> {
            validator.onFailure(spec, spec.getIdentifier(), "no");
            return false;
        });
        assertThat(Revisions.deficiencies(container.revision())).hasSize(4);
        strict.unregister();

        assertThat(Revisions.deficiencies(container.revision())).hasSize(1);
        assertThat(calls).isEmpty();
    }

    @Test
    public void aRuleThatIsReplacedByItsLikeKeepsItsFindings() {
        Visitor strict = (spec, validator) -> {
            validator.onFailure(spec, spec.getIdentifier(), "no");
            return false;
        };
        ServiceRegistration<Visitor> registration = addLocalRule("strict", strict);
        List<String> before = Revisions.deficiencies(container.revision());
        registration.setProperties(registration.getReference().getProperties());
        assertThat(Revisions.deficiencies(container.revision())).hasSize(4).isEqualTo(before);
    }

    @Test
    public void aPureRuleThatAsksTypesForAFacetOutlastsASaveThatLeavesThoseAlone() {
        container.register(
                Visitor.class,
                (spec, validator) -> {
                    calls.add("pure " + spec.getBeanSort());
                    return true;
                },
                Map.of("component.name", "sorts", "metamodel.rule.pure", true));
        container.revision();
        assertThat(calls).containsExactly("pure ENTITY");
        calls.clear();

        save("Author", "getName", "getAlias");
        assertThat(calls).doesNotContain("pure ENTITY");
    }

    @Test
    public void aLocalPostProcessorThatChangesAnotherTypeIsBlamed() {
        container.register(
                ObjectSpecificationPostProcessor.class,
                (spec, context) -> spec.streamMembers()
                        .forEach(member -> member.getSpecification().addFacet(new DescribedAsFacet("Used"))),
                Map.of("component.name", "meddler", "metamodel.local", true));

        assertThat(Revisions.problems(container.revision()))
                .singleElement()
                .asString()
                .contains("meddler", "only the type that it is given");
    }

    @Test
    public void aRuleGetsTheElementsThatAPostProcessorOfAnEarlierReleaseKeptForIt() {
        Set<ObjectMember> kept = Collections.newSetFromMap(new IdentityHashMap<>());
        container.register(
                ObjectSpecificationPostProcessor.class,
                (spec, context) -> spec.streamMembers().forEach(kept::add));
        container.register(Visitor.class, (spec, validator) -> {
            spec.streamMembers()
                    .filter(kept::remove)
                    .forEach(member -> validator.onFailure(member, member.getIdentifier(), "kept"));
            return true;
        });
        Revision first = container.revision();
        container.register(Settings.class, Settings.of(Map.of("metamodel.rules.warn", "orphan")));

        assertThat(List.of(first, container.revision(), save("Author", "getName", "getAlias")))
                .allSatisfy(revision -> assertThat(Revisions.deficiencies(revision))
                        .filteredOn(line -> line.endsWith("kept"))
                        .hasSize(3));
    }

    @Test
    public void aFailureDoesNotOutliveItsCause() {
        save("Author", "@Entity public static class Author", "public static class Author");
        container.register(FacetFactory.class, new FacetFactory() {
            @Override
            public void process(ProcessMethodContext context) {
                if (context.getId().equals("name")) {
                    throw new IllegalStateException("no names");
                }
            }
        });
        assertThat(Revisions.problems(container.revision()))
                .singleElement()
                .asString()
                .contains("no names");

        assertThat(Revisions.problems(save("Book", "public Author getAuthor", "public String getAuthor")))
                .isEmpty();
    }

    @Test
    public void aDomainThatIsNotWatchedSharesNoViewWithItsNextReading() {
        Revision held = container.revision();
        domain.setProperties(null);

        assertThat(Revisions.type(container.revision(), "Shelf").getClassInfo())
                .isNotSameAs(Revisions.type(held, "Shelf").getClassInfo());
    }

    @Test
    public void aHeldRevisionDoesNotChange() {
        Revision held = container.revision();
        String facts = Revisions.facts(held);

        save("Author", "getName", "getAlias");
        assertThat(Revisions.facts(held)).isEqualTo(facts);
        assertThat(Revisions.type(held, "Book")
                        .getProperty("author")
                        .orElseThrow()
                        .getType()
                        .getRawClass())
                .isSameAs(Revisions.type(held, "Author").getClassInfo());
        assertThat(Revisions.type(held, "Author").getClassInfo().getMethods()).hasToString("[getName()]");
    }

    @Test
    public void norDoesAWayThroughItsViewsThatAClientHasTaken() {
        Revision held = container.revision();
        assertThat(methodsOfTheAuthorOfABookIn(held)).hasToString("[getName()]");

        Revision saved = save("Author", "getName", "getAlias");
        assertThat(methodsOfTheAuthorOfABookIn(held)).hasToString("[getName()]");
        assertThat(methodsOfTheAuthorOfABookIn(saved)).hasToString("[getAlias()]");
    }

    private static List<MethodInfo> methodsOfTheAuthorOfABookIn(Revision revision) {
        return Revisions.type(revision, "Book")
                .getClassInfo()
                .getMethods()
                .get(0)
                .getReturnType()
                .getRawClass()
                .getMethods();
    }
}
