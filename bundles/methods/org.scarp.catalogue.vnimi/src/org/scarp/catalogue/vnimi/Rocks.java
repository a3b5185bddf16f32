package org.scarp.catalogue.vnimi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scarp.api.material.Catalogue;
import org.scarp.api.material.CatalogueEntry;
import org.scarp.api.result.Origin;
import org.scarp.api.result.Provenance;
import org.scarp.api.text.Text;
import org.scarp.api.value.Unit;
import org.scarp.mechanics.vnimi.Vnimi;

/** Appendix 17, table 1: an entry for each rock, size of block and class of height, with the cohesion λ C0. */
public final class Rocks implements Catalogue {
    @Override
    public Text name() {
        return Messages.ROCKS;
    }

    @Override
    public Provenance provenance() {
        return new Provenance(Origin.AS_PRINTED, Vnimi.appendixTable("17", "1"), Messages.LEGIBLE);
    }

    @Override
    public List<CatalogueEntry> entries() {
        List<Sheet> weakening = Sheet.read("weakening");
        List<CatalogueEntry> entries = new ArrayList<>();
        for (Sheet rock : Sheet.read("rocks")) {
            Text sample = rock.tell(Messages.SAMPLE, "sample");
            Text moisture = rock.tell(Messages.MOISTURE, "moisture");
            List<Sheet> own = weakening.stream()
                    .filter(row -> row.cell("row").equals(rock.cell("row")))
                    .toList();
            if (own.isEmpty()) {
                entries.add(rock.entry(rock.text("rock"), Optional.empty(), sample, Messages.NO_LAMBDA, moisture));
            }
            for (Sheet row : own) {
                boolean blocky = !row.cell("blockSize").isEmpty();
                for (String height : blocky ? List.of("below200", "above200") : List.of("below200")) {
                    double lambda = Double.parseDouble(row.cell(height));
                    Text name = blocky
                            ? (height.equals("below200") ? Messages.LOW_WALL : Messages.HIGH_WALL)
                                    .with(rock.text("rock"), Double.valueOf(row.cell("blockSize")))
                            : Messages.NO_BLOCKS.with(rock.text("rock"));
                    entries.add(rock.entry(
                            name,
                            rock.span("sample", lambda * Unit.KGF_PER_CM2.size()),
                            sample,
                            Messages.WEAKENED.with(lambda),
                            moisture));
                }
            }
        }
        return entries;
    }
}
