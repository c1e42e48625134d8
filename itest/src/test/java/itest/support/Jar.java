package itest.support;

import itest.fixtures.extensions.Activator;
import itest.fixtures.extensions.Objector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Constants;

/** Makes a bundle out of fixture classes. */
public final class Jar {
    private final String name;
    private final Manifest manifest = new Manifest();
    private final Map<String, byte[]> entries = new TreeMap<>();

    public Jar(String name) {
        this.name = name;
        header("Manifest-Version", "1.0");
        header(Constants.BUNDLE_MANIFESTVERSION, "2");
        header(Constants.BUNDLE_SYMBOLICNAME, name);
        version("1.0.0");
    }

    public String name() {
        return name;
    }

    public Jar version(String version) {
        return header(Constants.BUNDLE_VERSION, version);
    }

    public Jar header(String key, String value) {
        manifest.getMainAttributes().putValue(key, value);
        return this;
    }

    public Jar domain(Class<?>... types) {
        return header("Metamodel-Domain", types[0].getPackageName()).classes(types);
    }

    public Jar extension(Class<?> type) {
        return classes(type)
                .header(
                        Constants.IMPORT_PACKAGE,
                        "metamodel.api,metamodel.api.facets,metamodel.api.spec,metamodel.api.spi,metamodel.api.classfile,org.osgi.framework");
    }

    /** Adds a component, whose properties are each written as {@code key=value}. */
    public Jar component(String component, Class<?> type, Class<?> service, String... properties) {
        return describe(
                component,
                type,
                "",
                serviceOf(service) + Stream.of(properties).map(Jar::property).collect(Collectors.joining()));
    }

    public static String serviceOf(Class<?> service) {
        return "<service><provide interface=\"" + service.getName() + "\"/></service>";
    }

    /** Adds a component with the given attributes and elements, in the XML of Declarative Services. */
    public Jar describe(String component, Class<?> type, String attributes, String elements) {
        String xml = """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s" %s>
                  %s
                  <implementation class="%s"/>
                </scr:component>
                """.formatted(component, attributes, elements, type.getName());
        entries.put("OSGI-INF/" + component + ".xml", xml.getBytes(StandardCharsets.UTF_8));
        return extension(type).header("Service-Component", "OSGI-INF/*.xml");
    }

    /** Gives the bundle an {@link Activator} with this task. */
    public Jar activator(String task) {
        return extension(Activator.class)
                .classes(Objector.class)
                .header(Constants.BUNDLE_ACTIVATOR, Activator.class.getName())
                .header("Activator-Does", task);
    }

    public Jar lazy() {
        return header(Constants.BUNDLE_ACTIVATIONPOLICY, Constants.ACTIVATION_LAZY);
    }

    public Jar unresolvable() {
        return header(Constants.REQUIRE_CAPABILITY, "absent;filter:=\"(absent=thing)\"");
    }

    public static String property(String assignment) {
        return "<property name=\"%s\" value=\"%s\"/>".formatted((Object[]) assignment.split("=", 2));
    }

    public Jar classes(Class<?>... types) {
        for (Class<?> type : types) {
            String path = type.getName().replace('.', '/') + ".class";
            try {
                entries.put(
                        path,
                        Files.readAllBytes(
                                Built.target().resolve("test-classes").resolve(path)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            classes(type.getDeclaredClasses());
        }
        return this;
    }

    /** Renames classes by replacing bytes in their files, so both names must have the same length. */
    public Jar renamed(String from, String to) {
        Map<String, byte[]> old = Map.copyOf(entries);
        entries.clear();
        old.forEach((path, bytes) -> entries.put(
                path.replace(from, to),
                new String(bytes, StandardCharsets.ISO_8859_1)
                        .replace(from, to)
                        .getBytes(StandardCharsets.ISO_8859_1)));
        return this;
    }

    public InputStream open() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                jar.putNextEntry(new JarEntry(entry.getKey()));
                jar.write(entry.getValue());
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }

    public Jar file(String path, String text) {
        entries.put(path, text.getBytes(StandardCharsets.UTF_8));
        return this;
    }
}
