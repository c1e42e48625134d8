package metamodel.spring.beans;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import metamodel.api.classfile.Annotated;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.MethodInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.Deficiency;
import metamodel.api.spec.Identifier;
import metamodel.api.spec.MetaModel;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorAbstract;
import metamodel.api.spi.Rule;
import org.osgi.service.component.annotations.Component;

/**
 * Finds a JPA entity outside every {@code @EntityScan}. EclipseLink refuses it if another entity refers to it, and the
 * framework's {@code JpaEntityFacet} if it is in the model.
 */
@Component(service = MetaModelValidator.class)
@Convention(models = Spring.MODELS)
@Rule(
        id = "unscanned-entity",
        pure = true,
        description = "An @EntityScan reaches each JPA entity that the application uses.")
public final class UnscannedEntityRule extends MetaModelValidatorAbstract {
    private static final List<String> RELATIONS = List.of("OneToOne", "OneToMany", "ManyToOne", "ManyToMany");

    @Override
    protected void validate(MetaModel model) {
        ScannedApplication.of(model).flatMap(scanned -> scanned.persistenceUnit).ifPresent(unit -> check(unit, model));
    }

    private static void check(PersistenceUnit unit, MetaModel model) {
        Set<Object> reported = new HashSet<>();
        for (ClassInfo entity : unit.entities()) {
            neededBy(entity)
                    .filter(target ->
                            PersistenceUnit.isEntity(target) && !unit.holds(target) && reported.add(target.getKey()))
                    .forEach(target -> model.addDeficiency(
                            Identifier.classIdentifier(target.getName()),
                            Deficiency.Severity.ERROR,
                            messageOn(target, ", and " + entity.getName() + " refers to it"),
                            Spring.placeOf(target)));
        }
        for (ObjectSpecification spec : model.getSpecifications()) {
            ClassInfo type = spec.getClassInfo();
            if (spec.getBeanSort() == BeanSort.ENTITY
                    && PersistenceUnit.isEntity(type)
                    && !unit.holds(type)
                    && !reported.contains(type.getKey())) {
                spec.addFault("in-model", spec.getIdentifier(), messageOn(type, ""));
            }
        }
    }

    private static Stream<ClassInfo> neededBy(ClassInfo entity) {
        Stream<TypeInfo> related = Stream.concat(
                entity.getFields().stream()
                        .filter(UnscannedEntityRule::isRelation)
                        .map(FieldInfo::getType),
                entity.getMethods().stream()
                        .filter(UnscannedEntityRule::isRelation)
                        .map(MethodInfo::getReturnType));
        return Stream.concat(
                related.map(type -> type.getElementType().orElse(type.getRawClass())), entity.getSupertypes().stream());
    }

    private static boolean isRelation(Annotated element) {
        return RELATIONS.stream().anyMatch(name -> element.hasAnnotation("javax.persistence." + name));
    }

    private static String messageOn(ClassInfo entity, String use) {
        return entity.getName() + " is an entity that no @EntityScan reaches" + use + "\nadd the package "
                + Spring.packageOf(entity) + " to the @EntityScan of its module";
    }
}
