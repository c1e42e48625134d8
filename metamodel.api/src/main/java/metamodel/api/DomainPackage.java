package metamodel.api;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.annotation.bundle.Header;
import org.osgi.annotation.bundle.Requirement;

/**
 * Makes a package part of the domain. bnd turns this annotation into the {@code Metamodel-Domain} header, and into a
 * requirement that makes the resolver add the metamodel runtime. The annotation is needed only at compile time, so the
 * bundle does not have to import this API.
 *
 * <pre>
 * &#64;DomainPackage
 * package library;
 * </pre>
 *
 * @since 1.1
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PACKAGE)
@Header(name = MetaModelService.DOMAIN_HEADER, value = "${@package}")
@Requirement(namespace = "osgi.extender", name = "metamodel", version = "1.1", effective = "active")
public @interface DomainPackage {}
