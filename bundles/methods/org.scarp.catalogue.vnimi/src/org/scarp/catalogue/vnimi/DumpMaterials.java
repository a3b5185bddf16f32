package org.scarp.catalogue.vnimi;

import java.util.List;
import org.scarp.api.material.Catalogue;
import org.scarp.api.material.CatalogueEntry;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Vnimi;

/** Appendix 18, table 1. */
public final class DumpMaterials implements Catalogue {
    @Override
    public Text name() {
        return Messages.WASTE;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Vnimi.appendix("18"), Messages.LEGIBLE);
    }

    @Override
    public List<CatalogueEntry> entries() {
        return Sheet.read("dump-materials").stream()
                .map(row -> row.entry(
                        Messages.IN_DUMP.with(row.text("material"), row.text("mine")),
                        row.span("cohesion", Unit.TF_PER_M2.size()),
                        row.tell(Messages.MOISTURE, "moisture")))
                .toList();
    }
}
