package metamodel.core.link;

import java.util.List;
import java.util.Optional;
import metamodel.api.classfile.ParameterInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.core.classfile.ClassFile;
import org.jspecify.annotations.Nullable;

/** The view of a parameter. */
final class LinkedParameter extends LinkedElement implements ParameterInfo {
    private final LinkedMethod method;

    private final TypeInfo type;
    private final ClassFile.@Nullable Parameter written;

    LinkedParameter(LinkedMethod method, TypeInfo type, ClassFile.@Nullable Parameter written) {
        this.method = method;

        this.type = type;
        this.written = written;
    }

    @Override
    Scope scope() {
        return method.scope();
    }

    @Override
    List<ClassFile.Annotation> written() {
        return written == null ? List.of() : written.annotations();
    }

    @Override
    public Optional<String> getName() {
        return Optional.ofNullable(written == null ? null : written.name());
    }

    @Override
    public TypeInfo getType() {
        return type;
    }
}
