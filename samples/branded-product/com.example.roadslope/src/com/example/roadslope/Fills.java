package com.example.roadslope;

import java.util.List;
import java.util.Optional;
import org.scarp.api.material.Catalogue;
import org.scarp.api.material.CatalogueEntry;
import org.scarp.api.material.CatalogueEntry.Span;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.result.Reference;
import org.scarp.api.text.Text;

/** The firm's materials. The values are invented. */
public final class Fills implements Catalogue {
    @Override
    public Text name() {
        return Messages.FILLS;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.SUBSTITUTE, new Reference(Messages.FILLS, Text.EMPTY), Messages.INVENTED);
    }

    @Override
    public List<CatalogueEntry> entries() {
        return List.of(
                entry(Messages.SAND, new Span(18, 19), new Span(0, 2), new Span(32, 35)),
                entry(Messages.LOAM, new Span(19, 20), new Span(15, 25), new Span(18, 22)));
    }

    private static CatalogueEntry entry(Text name, Span gamma, Span c, Span phi) {
        return new CatalogueEntry(name, Messages.INVENTED, Optional.of(gamma), Optional.of(c), Optional.of(phi));
    }
}
