package metamodel.cli.embed;

import metamodel.export.Changes;

/** Which changes between two builds make a command fail. */
public enum FailOn {
    ANY,
    BREAKING,
    NEVER;

    public boolean fails(Changes changes) {
        return switch (this) {
            case ANY -> changes.count() > 0;
            case BREAKING -> changes.countBreaking() > 0;
            case NEVER -> false;
        };
    }
}
