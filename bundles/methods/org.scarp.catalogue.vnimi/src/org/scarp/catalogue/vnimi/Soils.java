package org.scarp.catalogue.vnimi;

import java.util.List;
import org.scarp.api.material.Catalogue;
import org.scarp.api.material.CatalogueEntry;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Vnimi;

/** Appendix 17, table 2. */
public final class Soils implements Catalogue {
    @Override
    public Text name() {
        return Messages.SOILS;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Vnimi.appendixTable("17", "2"), Messages.LEGIBLE);
    }

    @Override
    public List<CatalogueEntry> entries() {
        return Sheet.read("soils").stream()
                .map(soil -> soil.entry(
                        soil.text("soil"),
                        soil.span("sample", Unit.KGF_PER_CM2.size()),
                        Messages.UNFISSURED,
                        soil.tell(Messages.LONG_TERM, "longTerm"),
                        soil.tell(Messages.MOISTURE, "moisture"),
                        soil.tell(Messages.PARTICLES, "particle")))
                .toList();
    }
}
