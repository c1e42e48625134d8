package metamodel.core.work;

import metamodel.api.spec.Extension;

/** An extension with the description under which it runs. */
public record Step<T>(Extension extension, T instance) {}
