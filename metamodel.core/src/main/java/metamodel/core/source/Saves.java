package metamodel.core.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import metamodel.core.classfile.ClassFile;
import metamodel.core.classfile.ClassFileParser;
import metamodel.core.classfile.Limits;
import org.jspecify.annotations.Nullable;

/** Reads the class files that a watch reports as saved, without a look at any other file. */
final class Saves {
    private Saves() {}

    /**
     * Returns the part with those classes replaced. Returns nothing if the whole domain must be read again: if a file is
     * new, gone, unreadable or no class, or if more has changed than a scan of the application can overlook.
     */
    static Optional<DomainPart> apply(DomainPart part, ParsedFiles parsed, Set<Path> files) {
        if (!parsed.takesSaves() || !part.input().problems().isEmpty()) {
            return Optional.empty();
        }
        Map<ClassFile, ClassFinder.Located> edits = new IdentityHashMap<>();
        for (Path file : files) {
            ParsedFiles.Known known = parsed.find(file);
            ClassFile saved = known == null ? null : read(file, known, parsed);
            if (known == null || saved == null || !saved.hasHeaderOf(known.parsed()) || !part.has(known)) {
                return Optional.empty();
            }
            edits.put(known.parsed(), new ClassFinder.Located(known.source(), saved));
        }
        return Optional.of(part.with(edits))
                .filter(edited -> edited.annotationTypes().equals(part.annotationTypes()));
    }

    private static @Nullable ClassFile read(Path file, ParsedFiles.Known known, ParsedFiles parsed) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes((int) Limits.CLASS_SIZE.most() + 1);
            Limits.CLASS_SIZE.check(bytes.length);
            return parsed.parse(known.source(), file, bytes, new ClassFileParser()::parse);
        } catch (IOException | RuntimeException reportedByTheFullReading) {
            return null;
        }
    }
}
