package org.scarp.mechanics.vnimi.schemes;

import org.scarp.api.method.Progress;
import org.scarp.mechanics.vnimi.blocks.FreeSearch;
import org.scarp.mechanics.vnimi.blocks.Janbu;
import org.scarp.mechanics.vnimi.blocks.SearchLimits;
import org.scarp.mechanics.vnimi.blocks.Trial;

/** Any surface through a weak layer, by the worse of the force polygon and {@link Janbu}'s method. */
public record DeepSlide(Progress progress) implements Scheme {
    @Override
    public Trial worst(Site site, double factor) {
        return new AnySurface(progress)
                .worst(site, factor)
                .or(new FreeSearch(new Janbu(), site.massif(), SearchLimits.NONE).worst(factor, progress.part(0, 0)));
    }

    @Override
    public boolean isFree() {
        return true;
    }
}
