package metamodel.core.work;

import metamodel.api.spec.Extension;

/** An extension's instance, with the description that its facets and faults are credited to. */
public record Step<T>(Extension extension, T instance) {}
