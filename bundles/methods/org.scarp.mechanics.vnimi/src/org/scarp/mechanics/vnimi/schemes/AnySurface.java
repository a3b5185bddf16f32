package org.scarp.mechanics.vnimi.schemes;

import org.scarp.api.method.Progress;
import org.scarp.mechanics.vnimi.blocks.ForcePolygon;
import org.scarp.mechanics.vnimi.blocks.FreeSearch;
import org.scarp.mechanics.vnimi.blocks.SearchLimits;
import org.scarp.mechanics.vnimi.blocks.Trial;

/** Every shape that the search of a drawn section tries. */
public record AnySurface(SearchLimits limits, Progress progress) implements Scheme {
    public AnySurface(Progress progress) {
        this(SearchLimits.NONE, progress);
    }

    @Override
    public Trial worst(Site site, double factor) {
        return new FreeSearch(new ForcePolygon(), site.massif(), limits).worst(factor, progress.part(0, 0));
    }

    @Override
    public boolean isFree() {
        return true;
    }
}
