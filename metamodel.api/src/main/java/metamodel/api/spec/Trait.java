package metamodel.api.spec;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One behaviour that some releases of Isis, Causeway or {@code metamodel.annotations} have. Each constant says what the framework does, and names the
 * class that decides it in one such release. "Isis M6" is short for 2.0.0-M6. A trait that no booted release has
 * rests on the framework's source alone, and is marked "not booted".
 *
 * <p>A release's file lists a trait by its {@linkplain #word word}. A constant with another in brackets is implied by
 * that other one, because files that were written for version 1.1 switch both with one word. A file separates the two by
 * listing the implied trait's word, or that word after {@code no-}.
 *
 * @since 1.2
 */
public enum Trait {
    // Sorts and names
    /** A class's sort is decided by its annotations during the component scan, whether or not it is abstract.
     *  See {@code IsisBeanTypeRegistry} in Isis M3. */
    SCANNED_SORTS,
    /** Any class with a mixin's annotation must have a mixin's constructor, even if it is abstract or has another
     *  nature. See {@code MetaModelValidatorForMixinTypes} in Isis M3. */
    ABSTRACT_MIXINS(SCANNED_SORTS),
    /** Several navigable parents make the framework crash, even in a class that it does not validate.
     *  See {@code NavigableParentAnnotationFacetFactory} in Isis M3. */
    PARENT_CLASH_CRASHES(SCANNED_SORTS),
    /** A plain {@code @Component} is not known as a bean, so one that an annotation names is created anew.
     *  See {@code IsisBeanTypeRegistry} in Isis M3. */
    UNKNOWN_COMPONENTS(SCANNED_SORTS),
    /** An abstract class is no entity, view model or service, and a {@code @DomainObject} with no nature and no
     *  mapping is a view model. See {@code IsisBeanTypeClassifierImpl} in Isis M6. */
    CLASSIFIED_SORTS,
    /** {@code @Profile} is compared with the active profiles as plain names, and not read as an expression.
     *  See {@code IsisBeanTypeClassifierImpl} in Isis M6. */
    LITERAL_PROFILES(CLASSIFIED_SORTS),
    /** A class's nature is checked against {@code @DomainObject} alone, as there is no {@code @ViewModel}.
     *  See {@code ViewModelSemanticCheckingFacetFactory} in Isis M8. */
    SINGLE_NATURE_ANNOTATION(CLASSIFIED_SORTS),
    /** A service may not share its object type with another class.
     *  See {@code DomainObjectAnnotationFacetFactory} in Isis M6. */
    UNIQUE_SERVICE_NAMES(CLASSIFIED_SORTS),
    /** A class of no known sort is validated like a domain object.
     *  See {@code MetaModelVisitingValidatorAbstract} in Isis M6. */
    CHECKED_UNKNOWN_SORTS(CLASSIFIED_SORTS),
    /** A class of no known sort may not have actions, whatever the settings say.
     *  See {@code ActionAnnotationShouldEnforceConcreteTypeToBeIncludedWithMetamodelValidator} in Isis M6. */
    CHECKED_STRAY_ACTIONS(CLASSIFIED_SORTS),
    /** A JAXB view model may refer to an entity through a getter with {@code @XmlJavaTypeAdapter} or
     *  {@code @XmlTransient}. See {@code JaxbFacetFactory} in Isis M7. */
    GETTER_ADAPTERS(CLASSIFIED_SORTS),
    /** An object type is stated in an attribute of the class's annotation, and is otherwise the name of the class or
     *  bean. See {@code ObjectSpecIdFacetDerivedFromClassNameFactory} in Isis M3. */
    STATED_OBJECT_TYPES,
    /** A class takes its logical type name from {@code @Named}.
     *  See {@code IsisBeanTypeClassifierDefault} in Isis M8. */
    NAMED_TYPES,
    /** {@code @XmlRootElement} alone makes a class a view model.
     *  See {@code ViewModelFacetFactory} in Isis M8. */
    XML_VIEW_MODELS(NAMED_TYPES),
    /** A logical type name that equals the class name counts as not stated.
     *  See {@code LogicalTypeFacetFromClassNameFactory} in Isis M9. */
    COMPARED_NAMES,
    /** A record is a view model.
     *  See {@code CausewayBeanTypeClassifier} in Causeway 3.4. */
    RECORD_VIEW_MODELS,
    /** A record with {@code @DomainObjectLayout} is a view model, and one without annotations is not.
     *  See {@code CausewayBeanTypeClassifier} in Causeway 3.5. */
    LAID_OUT_RECORD_VIEW_MODELS,
    /** A class may inherit {@code @DomainObject} from an interface, but not through two of its direct supertypes.
     *  See {@code ObjectSpecificationDefault} in Causeway 4.0.0-M2 (not booted). */
    DOMAIN_OBJECT_INTERFACES,
    /** Switching on the semantic checking of view models makes the framework crash.
     *  See {@code ViewModelSemanticCheckingFacetFactory} in Isis M7. */
    BROKEN_SEMANTIC_CHECKING,
    /** A {@code ViewModel} needs a public constructor that takes its memento alone.
     *  See {@code ViewModelFacetForViewModelInterface} in Isis M8. */
    MEMENTO_CONSTRUCTORS,
    /** The members of a view model that cannot be cloned are disabled.
     *  See {@code DisabledFacetOnPropertyDerivedFromRecreatableObject} in Isis M3. */
    READ_ONLY_VIEW_MODELS,
    /** {@code @Facets} names further facet factories for a class.
     *  See {@code FacetsFacetAnnotationFactory} in Isis M3. */
    FACETS_ANNOTATION,

    // Which classes are checked
    /** The model starts from the beans that Spring registers.
     *  See {@code IsisBeanFactoryPostProcessorForSpring} in Isis M3. */
    SPRING_BEANS,
    /** {@code @DomainObject} gives a bean a scope that is active only during an interaction.
     *  See {@code CausewayDomainObjectScope} in Causeway 2.0. */
    DOMAIN_OBJECT_SCOPE,
    /** A bean without {@code @DomainService} is not validated.
     *  See {@code MetaModelValidatorVisiting} in Isis M3. */
    UNCHECKED_BEANS,
    /** Every concrete class is checked for orphaned methods and for a shared object type, not only the domain
     *  objects. See {@code OrphanedSupportingMethodValidator} in Isis M6. */
    CHECKED_PLAIN_TYPES,
    /** Outside a mixin, a method can be an orphan even where the settings require {@code @Action} on every action.
     *  See {@code FacetedMethodsBuilder} in Isis M6. */
    ORPHANS_BESIDE_EXPLICIT_ACTIONS(CHECKED_PLAIN_TYPES),
    /** A library class that a member's signature leads to is introspected and validated too.
     *  See {@code SpecificationLoaderDefault} in Causeway 2.0. */
    CHECKED_LIBRARIES,
    /** The framework does not go on to the elements of an array, or of an action's result, when it follows
     *  signatures. See {@code TypeExtractorAbstract} in Isis M3. */
    OPAQUE_ARRAYS,

    // Members
    /** Only public instance methods are members, and any that is left over is an action.
     *  See {@code FacetedMethodsBuilder} in Isis M3. */
    PUBLIC_MEMBERS,
    /** A field that is the navigable parent needs a getter that is named as JavaBeans would name it.
     *  See {@code NavigableParentAnnotationFacetFactory} in Isis M3. */
    BEAN_PARENT_GETTERS(PUBLIC_MEMBERS),
    /** A getter of an array may have the supporting methods of a property.
     *  See {@code PropertyAccessorFacetViaAccessorFactory} in Isis M3. */
    ARRAY_PROPERTIES(PUBLIC_MEMBERS),
    /** A plural parameter whose element type is {@code @Programmatic} makes the framework crash.
     *  See {@code ActionChoicesForCollectionParameterFacetFactory} in Isis M3. */
    EXCLUDED_ELEMENTS_CRASH(PUBLIC_MEMBERS),
    /** Only a {@code title()} that returns a {@code String} conflicts with {@code @Title}, on a method with any
     *  parameters. See {@code TitleAnnotationFacetFactory} in Isis M3. */
    STRING_TITLE_CONFLICTS(PUBLIC_MEMBERS),
    /** A class's introspection policy says which of its methods count, and a method that is annotated to count must
     *  do so. See {@code FacetedMethodsBuilder} in Isis M7. */
    INTROSPECTION_POLICIES,
    /** The methods that implement the applib's specifications and calendar interfaces are no members.
     *  See {@code RemoveAnnotatedMethodsFacetFactory} in Isis M7. */
    PROGRAMMATIC_APPLIB_METHODS(INTROSPECTION_POLICIES),
    /** An interface may not have {@code @DomainObject}.
     *  See {@code DomainObjectAnnotationFacetFactory} in Isis M7. */
    REFUSED_DOMAIN_OBJECT_INTERFACES(INTROSPECTION_POLICIES),
    /** Only a method with {@code @Action} is an action, whatever the class's introspection policy.
     *  See {@code Action} in metamodel.annotations 1.0. */
    EXPLICIT_ACTIONS,
    /** The attributes of an annotation are merged from everywhere that an element inherits it.
     *  See {@code _Annotations} in Isis M7. */
    MERGED_ANNOTATIONS,
    /** {@code @Programmatic} counts on a getter, but not on its field.
     *  See {@code RemoveAnnotatedMethodsFacetFactory} in Isis M3. */
    PROGRAMMATIC_METHODS_ONLY,
    /** A lower-case letter may follow the {@code get} or {@code is} of a getter.
     *  See {@code PropertyAccessorFacetViaAccessorFactory} in Isis M6. */
    LENIENT_GETTERS,
    /** An underscore after {@code get} or {@code is} is part of the id.
     *  See {@code _Strings} in Causeway 2.0. */
    UNDERSCORE_IDS,
    /** A getter without an annotation is a member only if its own class's policy makes annotations optional.
     *  See {@code RemoveAnnotatedMethodsFacetFactory} in Causeway 4.0.0-M2 (not booted). */
    STRICT_GETTERS,
    /** Any method of a record with {@code @Property} or {@code @Collection} is a getter, whatever its name.
     *  See {@code AccessorSemantics} in Causeway 4.0.0-M2 (not booted). */
    FLUENT_RECORD_GETTERS,
    /** A method that takes an excluded type is no action.
     *  See {@code FacetedMethodsBuilder} in Isis M7. */
    VETOED_PARAMETERS,
    /** A method that returns an excluded type is no member.
     *  See {@code FacetedMethodsBuilder} in Isis M7. */
    VETOED_RESULTS,
    /** The elements of a {@code List<? extends Book>} are taken to be of any type.
     *  See {@code TypeExtractorAbstract} in Isis M3. */
    WILDCARDS_AS_OBJECT,
    /** The elements of an array are of its component type, whatever {@code typeOf} says.
     *  See {@code FacetedMethod} in Causeway 2.0 (booted: 3.1 has it, and 3.3 has not). */
    ARRAY_COMPONENTS,
    /** Plural and singular parameters are processed as one kind of feature.
     *  See {@code FacetProcessor} in Isis M8. */
    ONE_PARAMETER_KIND,
    /** A parameter of a raw collection type is plural.
     *  See {@code FacetedMethod} in Isis M8. */
    RAW_PLURAL_PARAMETERS(ONE_PARAMETER_KIND),
    /** A parameter that is a domain object needs choices too, and is checked in each concrete type that has the
     *  action. See {@code ChoicesAndDefaultsPostProcessor} in Causeway 2.0. */
    CHOICES_FOR_REFERENCES,
    /** The parameters of an abstract type need choices too.
     *  See {@code ChoicesAndDefaultsPostProcessor} in Causeway 2.0 (booted: 3.0 has it, and 3.1 has not). */
    ABSTRACT_PARAMETERS,
    /** The collection type of a parameter is checked wherever its choices come from.
     *  See {@code ActionChoicesForCollectionParameterFacetFactory} in Causeway 2.0. */
    CHECKED_CONTAINERS,
    /** An inherited {@code @Title} conflicts with a {@code title()} method.
     *  See {@code TitleAnnotationFacetFactory} in Causeway 2.0. */
    INHERITED_TITLES,
    /** An inherited navigable parent conflicts with the class's own.
     *  See {@code Evaluators} in Causeway 2.0. */
    INHERITED_PARENTS(INHERITED_TITLES),

    // Mixins
    /** A mixin contributes each of its actions, and not only its main method.
     *  See {@code ObjectSpecificationAbstract} in Isis M3. */
    EVERY_MIXIN_ACTION,
    /** {@code @Action}, {@code @Property} or {@code @Collection} says which kind of member a mixin contributes.
     *  See {@code ContributingFacetDerivedFromMixinFacetFactory} in Isis M5. */
    CONTRIBUTION_BY_ANNOTATION,
    /** Only a stated nature makes a class a mixin, and a member's annotation on the class does not.
     *  See {@code Display} in metamodel.annotations 1.0. */
    STATED_MIXINS,
    /** A mixin may not have the same annotation on its class and on its main method.
     *  See {@code MetaModelValidatorForAmbiguousMixinAnnotations} in Isis M6. */
    ANNOTATED_ONCE,
    /** A service receives mixed-in actions, except those for {@code Object}.
     *  See {@code ObjectSpecificationAbstract} in Isis M6. */
    SERVICES_TAKE_MIXINS,
    /** Under encapsulation, a mixin's main method counts only if it is annotated.
     *  See {@code RemoveAnnotatedMethodsFacetFactory} in Isis M8. */
    ANNOTATED_MAIN,
    /** Under encapsulation, a getter may be annotated both as included and as excluded.
     *  See {@code RemoveAnnotatedMethodsFacetFactory} in Isis M8. */
    EXCLUDED_GETTERS(ANNOTATED_MAIN),
    /** A mixin must have its main method, no other action, and the annotation for the kind of member that it returns.
     *  See {@code MixinSanityChecksValidator} in Causeway 2.0. */
    CHECKED_MIXINS,
    /** An abstract type receives mixed-in members.
     *  See {@code ObjectSpecificationAbstract} in Isis M8. */
    ABSTRACT_TYPES_TAKE_MIXINS(CHECKED_MIXINS),

    // Supporting methods
    /** One supporting method may serve all the parameters of an action.
     *  See {@code ActionChoicesFacetViaMethodFactory} in Isis M3. */
    ALL_PARAMETER_SUPPORT,
    /** A supporting method may take all the arguments as one object, and in a mixin may be named after a parameter.
     *  See {@code ParameterSupport} in Isis M4. */
    SUPPORTING_FORMS,
    /** A parameter's supporting method may take only the arguments before that parameter.
     *  See {@code ParameterSupport} in Isis M4. */
    EARLIER_ARGUMENTS,
    /** A parameter's {@code validate} method takes the leading arguments, and cannot take that parameter's value
     *  alone. See {@code ActionParameterValidationFacetViaMethodFactory} in Isis M8. */
    LEADING_VALIDATION,
    /** A supporting method may take subtypes of the parameter types that are expected.
     *  See {@code _ClassCache} in Causeway 2.0. */
    NARROWER_SUPPORT,
    /** A property's {@code choices} method may return any type.
     *  See {@code PropertyChoicesFacetViaMethodFactory} in Isis M6. */
    UNTYPED_CHOICES,
    /** The {@code hide} and {@code disable} methods of any member that begins with {@code is} or {@code get} leave
     *  out its leading lower-case letters. See {@code HideForContextFacetViaMethodFactory} in Isis M3. */
    STRIPPED_VETOES,
    /** Methods named {@code addTo...} and {@code removeFrom...} change a collection.
     *  See {@code CollectionAddToRemoveFromAndValidateFacetFactory} in Isis M3. */
    COLLECTION_CHANGES,
    /** Methods named {@code modify...} and {@code clear...} change a property.
     *  See {@code PropertyModifyFacetFactory} in Isis M3. */
    PROPERTY_CHANGES,
    /** {@code validate()} checks a whole object, and {@code disabled(Identifier.Type)} disables its members.
     *  See {@code ValidateObjectFacetMethodFactory} in Isis M3. */
    OBJECT_VETOES,
    /** {@code disabled()} disables an object's members.
     *  See {@code ObjectSupportFacetFactory} in Isis M7. */
    OBJECT_DISABLED_METHOD,
    /** {@code loading()} and {@code removed()} are lifecycle callbacks.
     *  See {@code LoadCallbackFacetFactory} in Isis M3. */
    LOADING_CALLBACKS,
    /** Methods named {@code named...} and {@code described...} give a member's name and description.
     *  See {@code NamedFacetForMemberViaMethodFactory} in Isis M6. */
    DYNAMIC_NAMES,
    /** {@code iconFaLayers()} gives an object's icon.
     *  See {@code ProgrammingModelConstants} in Causeway 2.0. */
    ICON_LAYERS,
    /** {@code icon(IconSize)} gives an object's icon.
     *  See {@code ProgrammingModelConstants} in Causeway 4.0.0-M1 (not booted). */
    ICON_METHOD,
    /** A method with {@code @MemberSupport} must support a member.
     *  See {@code MemberSupportAnnotationEnforcesSupportingMethodValidator} in Isis M6. */
    MEMBER_SUPPORT,
    /** A service's method with {@code @Action} is an action even if its name has a reserved prefix.
     *  See {@code MethodPrefixBasedFacetFactoryAbstract} in Isis M6. */
    PREFIXED_SERVICE_ACTIONS(MEMBER_SUPPORT),
    /** A static method that is annotated as part of the model is an orphan.
     *  See {@code DomainIncludeAnnotationEnforcesMetamodelContributionValidator} in Isis M7. */
    CHECKED_STATICS,
    /** A method is an orphan even if its name only begins with that of a callback or an object method.
     *  See {@code _OrphanedSupportingMethodValidator} in Isis M7. */
    PREFIX_ORPHANS,
    /** A service's {@code autoComplete(String)} is no orphan.
     *  See {@code MetaModelValidatorVisiting} in Isis M3. */
    REPOSITORY_SEARCH,

    // Values and constraints
    /** {@code @Defaulted} names the provider of a type's default value.
     *  See {@code DefaultedFacetAnnotationElseConfigurationFactory} in Isis M3. */
    DEFAULTED_ANNOTATION,
    /** Beans provide the value types, and {@code @ValueSemantics} refines them for a member.
     *  See {@code ValueSemanticsAnnotationFacetFactory} in Isis M7. */
    VALUE_SEMANTICS,
    /** The types of Joda-Time are not known as values.
     *  See {@code JaxbFacetFactory} in Causeway 4.0.0-M1 (not booted). */
    WITHOUT_JODA,
    /** JPA's annotations make entities and describe their columns.
     *  See {@code JpaEntityFacetFactory} in Isis M4. */
    JPA,
    /** A JPA column's precision and scale limit a decimal.
     *  See {@code BigDecimalFromJpaColumnAnnotationFacetFactory} in Isis M7. */
    JPA_DIGITS,
    /** A JPA column's length limits a text.
     *  See {@code MaxLengthFromJpaColumnAnnotationFacetFactory} in Causeway 2.0. */
    JPA_LENGTHS,
    /** {@code @XmlElement(required)} says whether a property is mandatory.
     *  See {@code MandatoryFacetFromXmlElementAnnotationFactory} in Causeway 2.0. */
    XML_ELEMENTS,
    /** Annotations of equal rank must agree on a property's constraints.
     *  See {@code MandatoryFacetAbstract} in Causeway 2.0. */
    RANKED_CONSTRAINTS,
    /** A view model that is {@code Serializable} or a {@code ViewModel} is stored that way, and not through JAXB.
     *  See {@code ViewModelFacetForSerializableInterface} in Isis M8. */
    SERIALIZED_VIEW_MODELS(RANKED_CONSTRAINTS),

    // Layout
    /** {@code @MemberOrder} orders and groups the members.
     *  See {@code MemberOrderFacetFactory} in Isis M3. */
    MEMBER_ORDER,
    /** A class that names no UI event of its own posts none, unless a setting says so.
     *  See {@code IsisConfiguration} in Isis M4 (booted: M4 has it, and M3 has not). */
    SILENT_UI_EVENTS,
    /** A member's layout annotation gives its sequence and field set.
     *  See {@code LayoutOrderFacetFromActionLayoutAnnotation} in Isis M6. */
    LAYOUT_SEQUENCES,
    /** A plural member without a description takes that of its element type.
     *  See {@code DeriveDescribedAsFromTypePostProcessor} in Isis M6. */
    PLURAL_DESCRIPTIONS,
    /** A class without a layout file uses that of its superclass.
     *  See {@code GridLoaderServiceDefault} in Isis M6. */
    INHERITED_LAYOUTS,
    /** An entry in the menu file overrides the name, description and style of its action.
     *  See {@code MemberNamedFacetForMenuBarXml} in Isis M6. */
    MENU_DESCRIPTIONS(INHERITED_LAYOUTS),
    /** A class without a layout file among its superclasses uses that of an interface with {@code @DomainObject}.
     *  See {@code LayoutResourceLookup} in Causeway 4.0.0-M2 (not booted). */
    INTERFACE_LAYOUTS,
    /** A layout file with two places for one kind of unreferenced members is set aside.
     *  See {@code GridInitializationModel} in Causeway 4.0.0-M2 (not booted). */
    SINGLE_SLOTS,
    /** A class's layout file is applied as the framework starts, and not when an object is first shown.
     *  See {@code ObjectSpecificationAbstract} in Causeway 2.0. */
    LAYOUT_FILES,
    /** A {@code .columnOrder.txt} file orders the columns of a table.
     *  See {@code TableColumnOrderServiceUsingTxtFile} in Isis M6. */
    COLUMN_FILES,
    /** A column file may be a fallback, or be named after the element type.
     *  See {@code TableColumnOrderServiceUsingTxtFile} in Causeway 2.0. */
    COLUMN_FALLBACKS;

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');
    private final String denial = "no-" + word;
    private final @Nullable Trait impliedBy;

    Trait() {
        this(null);
    }

    Trait(@Nullable Trait impliedBy) {
        this.impliedBy = impliedBy;
    }

    /** Returns its name in a release's file and in {@code @Convention(models)}, such as {@code record-view-models}. */
    public String word() {
        return word;
    }

    boolean holdsIn(Release release) {
        return release.has(word) || (impliedBy != null && release.has(impliedBy.word) && !release.has(denial));
    }
}
