package metamodel.facets.causeway.rules;

import metamodel.api.classfile.ClassInfo;
import metamodel.api.spec.BeanSort;
import metamodel.api.spec.ObjectSpecification;
import metamodel.api.spi.Convention;
import metamodel.api.spi.MetaModelValidator;
import metamodel.api.spi.MetaModelValidatorVisiting;
import metamodel.api.spi.Rule;
import metamodel.facets.causeway.Isis;
import org.osgi.service.component.annotations.Component;

/** Finds a view model that has two competing ways to serialise its state. */
@Component
@Convention(models = "view-model-serialization")
@Rule(id = "view-model-serialization", local = true, description = "A view model has one way to keep its state.")
public final class ViewModelSerializationRule implements MetaModelValidatorVisiting.Visitor {
    @Override
    public boolean visit(ObjectSpecification spec, MetaModelValidator validator) {
        ClassInfo type = spec.getClassInfo();
        if (type.isSubtypeOf("java.lang.Record")
                && type.hasAnnotation("javax.xml.bind.annotation.XmlRootElement")
                && spec.getBeanSort() != BeanSort.SERVICE
                && !type.isSubtypeOf(Isis.VIEW_MODEL)
                && !type.isSubtypeOf("java.io.Serializable")) {
            spec.addFault(
                    "record",
                    spec.getIdentifier(),
                    type.getName() + " is a record and has @XmlRootElement\nremove the annotation");
        }
        if (!spec.isAbstract()
                && type.isSubtypeOf(Isis.VIEW_MODEL)
                && type.hasAnnotation("javax.xml.bind.annotation.XmlRootElement")) {
            validator.onWarning(
                    spec,
                    spec.getIdentifier(),
                    "%s implements ViewModel and has @XmlRootElement\nkeep one of the two",
                    type.getName());
        }
        return true;
    }
}
