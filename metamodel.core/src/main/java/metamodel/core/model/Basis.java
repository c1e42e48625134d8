package metamodel.core.model;

import java.util.Set;
import metamodel.api.spec.Settings;
import metamodel.core.link.Dialect;
import metamodel.core.release.AppliedRelease;
import metamodel.core.release.Switch;
import org.jspecify.annotations.Nullable;

/** What every result of a build may depend on. When it changes, nothing is used again. */
public record Basis(
        String modelName, Settings settings, AppliedRelease release, Dialect dialect, Set<String> prefixes) {
    public boolean isOn(Switch which) {
        return release.description().turnsOn(which);
    }

    /** Returns how many method signatures in a row the release follows from a discovered type; 0 if it does not say. */
    public int signatureDepth() {
        return release.getList("signature-depth").stream()
                .mapToInt(Integer::parseInt)
                .findFirst()
                .orElse(0);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Basis that
                && modelName.equals(that.modelName)
                && settings.asMap().equals(that.settings.asMap())
                && settings.getPlaces().equals(that.settings.getPlaces())
                && release.equals(that.release)
                && dialect.equals(that.dialect)
                && prefixes.equals(that.prefixes);
    }

    @Override
    public int hashCode() {
        return modelName.hashCode();
    }
}
