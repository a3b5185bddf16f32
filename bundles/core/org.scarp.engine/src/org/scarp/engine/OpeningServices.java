package org.scarp.engine;

import java.util.Optional;
import org.scarp.api.method.OpeningContext;
import org.scarp.api.method.Progress;
import org.scarp.api.opening.Excavation;
import org.scarp.api.opening.OpeningSnapshot;
import org.scarp.fem.OpeningElements;

/** What a method for openings may ask of the platform. */
record OpeningServices(Optional<OpeningSnapshot> opening) implements OpeningContext {
    @Override
    public Excavation excavate(Excavation.Site site, Progress progress) {
        return OpeningElements.excavate(site, progress);
    }
}
