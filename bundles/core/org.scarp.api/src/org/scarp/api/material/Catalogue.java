package org.scarp.api.material;

import java.util.List;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Text;

/**
 * A list of materials with their typical values. Its class is public and has a public constructor without arguments.
 */
public interface Catalogue {
    Text name();

    /** Where its values come from, and how far they can be trusted. */
    Provenance provenance();

    List<CatalogueEntry> entries();
}
