package metamodel.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import metamodel.api.Revision;

/** The formats in which a model is exported. */
public enum ModelFormat {
    /** One fact to a line: element, key and value. */
    FACTS,
    /** Every type, member and facet, with their origins and the verdict. */
    JSON,
    /** A class diagram for Mermaid. */
    MERMAID,
    /** A class diagram for PlantUML. */
    PLANTUML,
    /** One page to browse, which needs no other file. */
    HTML;

    /**
     * Writes the types of the given packages and their subpackages or, if none are given, all types.
     *
     * @throws IllegalArgumentException if a package has no type; nothing is written then
     */
    public void write(Revision revision, List<String> packages, Writer out) throws IOException {
        Selection selection = Selection.of(revision, packages);
        switch (this) {
            case FACTS -> Facts.write(selection, out);
            case JSON -> ModelJson.write(selection, out);
            case MERMAID -> new Diagram.Mermaid(selection).write(out);
            case PLANTUML -> new Diagram.PlantUml(selection).write(out);
            case HTML -> Html.write(selection, out);
        }
        out.flush();
    }
}
