package org.scarp.mechanics.vnimi.schemes;

import org.scarp.api.method.Progress;
import org.scarp.mechanics.vnimi.blocks.FreeSearch;
import org.scarp.mechanics.vnimi.blocks.Janbu;
import org.scarp.mechanics.vnimi.blocks.SearchLimits;
import org.scarp.mechanics.vnimi.blocks.Trial;

/** Any surface through a weak layer, by the worse of the force polygon and {@link Janbu}'s method. */
public record DeepSlide(FreeSearch.Memory memory, Progress progress) implements Scheme {
    /** It serves one calculation, on one thread. */
    public DeepSlide(Progress progress) {
        this(new FreeSearch.Memory(), progress);
    }

    @Override
    public Trial worst(Site site, double factor) {
        Trial slices = new FreeSearch(new Janbu(), site.massif(), SearchLimits.NONE)
                .worst(factor, memory, progress.part(0, 0));
        return slices.reserve() < 0 ? slices : slices.or(new AnySurface(progress).worst(site, factor));
    }

    @Override
    public boolean isFree() {
        return true;
    }
}
