package metamodel.core.link;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import metamodel.api.classfile.ClassInfo;
import metamodel.api.classfile.FieldInfo;
import metamodel.api.classfile.TypeInfo;
import metamodel.core.classfile.ClassFile;

/** The view of a field. */
public final class LinkedField extends LinkedElement implements FieldInfo {
    private final Ancestor declarer;
    private final ClassFile.Field field;

    LinkedField(Ancestor declarer, ClassFile.Field field) {
        this.declarer = declarer;
        this.field = field;
    }

    /** Finds the field in the class of a live object. */
    public Field bind(Object receiver) throws NoSuchFieldException {
        Field bound = Reflection.supertypeOf(receiver, declarer.type()).getDeclaredField(field.name());
        bound.setAccessible(true);
        return bound;
    }

    @Override
    Scope scope() {
        return declarer.type().scope();
    }

    @Override
    List<ClassFile.Annotation> written() {
        return field.annotations();
    }

    @Override
    public String getName() {
        return field.name();
    }

    @Override
    public ClassInfo getDeclaringClass() {
        return declarer.type();
    }

    @Override
    public int getModifiers() {
        return field.access() & Modifier.fieldModifiers();
    }

    @Override
    public TypeInfo getType() {
        return declarer.resolve(field.type(), Map.of());
    }

    @Override
    public String toString() {
        return field.name();
    }
}
