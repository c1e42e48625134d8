package metamodel.api.spec;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import metamodel.api.classfile.ClassInfo;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Describes a class: its sort, its names, its members and its facets.
 *
 * <pre>{@code
 * ObjectSpecification spec = revision.getSpecification("library.Book").orElseThrow();
 * System.out.println(spec.getTitle(book));
 * spec.streamProperties().forEach(each -> System.out.println(each.getName() + ": " + each.get(book)));
 * }</pre>
 */
@ProviderType
public interface ObjectSpecification extends FacetHolder {
    /** Returns the model that this is part of. */
    MetaModel getMetaModel();

    /** Returns the view of the class file. */
    ClassInfo getClassInfo();

    /** Returns the binary name of the class. */
    default String getFullIdentifier() {
        return getClassInfo().getName();
    }

    /** Tells whether this is an interface or an abstract class. */
    default boolean isAbstract() {
        return getClassInfo().isAbstract();
    }

    /** Returns the sort of the class, such as entity or service. */
    BeanSort getBeanSort();

    /**
     * Tells whether the real framework would introspect this type. It does so for domain objects, services and mixins,
     * and for the types that their signatures and superclasses lead to. Implementing an interface does not make that
     * interface reached. The answer is computed for the rules; until they run, it is true for every type.
     *
     * @since 1.1
     */
    boolean isReached();

    /** Returns the name under which instances are stored and linked to; by default that of the class. */
    String getObjectType();

    /** Returns the name to show for one instance; by default the simple name of the class. */
    String getSingularName();

    /** Returns the name to show for several instances. */
    String getPluralName();

    /** Returns the description to show. */
    Optional<String> getDescription();

    /** Returns the superclass. */
    Optional<ObjectSpecification> getSuperclass();

    /** Returns every supertype: the superclasses, nearest first, and then the interfaces. */
    List<ObjectSpecification> getSupertypes();

    /** Returns every subtype in the domain, sorted by class name. */
    List<ObjectSpecification> getSubtypes();

    /**
     * Returns the domain's mixins whose target is this type, sorted by class name. For a type of the domain, those of its
     * supertypes are among them.
     *
     * @since 1.2
     */
    List<ObjectSpecification> getMixins();

    /**
     * Returns the members, inherited ones too: properties, collections and actions, each in the order of their methods'
     * names, and then the mixed-in members. Types outside the domain have none.
     */
    Stream<ObjectMember> streamMembers();

    /** Returns the properties. */
    default Stream<OneToOneAssociation> streamProperties() {
        return streamMembers().filter(OneToOneAssociation.class::isInstance).map(OneToOneAssociation.class::cast);
    }

    /** Returns the collections. */
    default Stream<OneToManyAssociation> streamCollections() {
        return streamMembers().filter(OneToManyAssociation.class::isInstance).map(OneToManyAssociation.class::cast);
    }

    /** Returns the actions. */
    default Stream<ObjectAction> streamActions() {
        return streamMembers().filter(ObjectAction.class::isInstance).map(ObjectAction.class::cast);
    }

    /** Finds the first member with this id. Like the three that follow, it allocates nothing. */
    Optional<ObjectMember> getMember(String id);

    /** Finds the first property with this id. */
    Optional<OneToOneAssociation> getProperty(String id);

    /** Finds the first collection with this id. */
    Optional<OneToManyAssociation> getCollection(String id);

    /** Finds the first action with this id. */
    Optional<ObjectAction> getAction(String id);

    /** Returns the object's title; without one, a name made from {@link #getSingularName()}. */
    String getTitle(Object target);

    /** Returns the name of the object's icon. */
    Optional<String> getIconName(Object target);

    /** Returns the object's CSS class. */
    Optional<String> getCssClass(Object target);

    /** Returns the object above this one in a breadcrumb trail. */
    Optional<Object> getNavigableParent(Object target);

    /** Asks whether the object may be stored as it is: its editable properties first, then the object as a whole. */
    Consent isValid(Object target);

    /** Calls the object's callbacks for this moment, if it has any. */
    void callBack(Lifecycle moment, Object target);

    /**
     * Returns the page layout of this type, from its layout file or else from its annotations.
     *
     * <pre>{@code
     * LayoutNode page = spec.getLayout("edit");
     * List<String> propertyIds = page.stream()
     *         .filter(node -> node.kind() == LayoutNode.Kind.PROPERTY)
     *         .map(LayoutNode::id)
     *         .toList();
     * }</pre>
     *
     * @param variant such as {@code edit} for {@code Book-edit.layout.xml}; empty for the default layout
     * @since 1.1
     */
    LayoutNode getLayout(String variant);

    /**
     * Returns the page layout for this object, in the variant that the object chooses.
     *
     * @since 1.1
     */
    LayoutNode getLayoutOf(Object target);

    /**
     * Returns the members in the order of the default layout, and then any that it leaves out.
     *
     * @since 1.1
     */
    List<ObjectMember> getMembersInDisplayOrder();

    /**
     * Returns every reason why the object may not be stored as it is; none if it is {@linkplain #isValid valid}.
     *
     * @since 1.1
     */
    List<Veto> getVetoes(Object target);

    /**
     * Makes an object, {@linkplain #inject injects} its services, and calls its {@code @PostConstruct} methods
     * and its {@code created()}. The class of a plain jar or folder is loaded by the thread's context class loader.
     *
     * @throws DomainException if the class cannot be loaded or constructed, or a service is missing
     * @since 1.1
     */
    Object newInstance();

    /**
     * Fills the object's {@code @Inject} fields, from the service registry or else with the domain's services.
     * The runtime changes the fields when those services are replaced.
     *
     * @throws DomainException if a service is missing
     *
     * @since 1.1
     */
    void inject(Object target);

    /**
     * Returns the instance of this domain service: the highest-ranked one in the service registry, or else one that is
     * made at the first call. That one lives until its bundle stops, or a service that its constructor took is replaced. So
     * ask again for each request, and do not store the instance.
     *
     * @throws IllegalStateException if this is not a service
     * @throws DomainException as {@link #newInstance} does
     * @since 1.1
     */
    Object getService();

    /**
     * Returns the id that an {@link metamodel.api.spi.ObjectStore} has for the object; nothing if it is not stored.
     *
     * @throws VetoException if the object is invisible, or no store holds this type
     * @since 1.2
     */
    Optional<String> getId(Object target);

    /**
     * Finds the instance of this type or a subtype that has the id, and gives it its services. An invisible object is not
     * found.
     *
     * @throws VetoException if no store holds this type
     * @since 1.2
     */
    Optional<Object> find(String id);

    /**
     * Returns the stored instances of this type and its subtypes that the caller may see.
     *
     * @throws VetoException if no store holds this type
     * @since 1.2
     */
    List<Object> getInstances();
}
