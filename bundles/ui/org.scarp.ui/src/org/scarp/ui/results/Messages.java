package org.scarp.ui.results;

import org.scarp.api.text.Phrase;

/** Texts of the views of results. */
enum Messages implements Phrase {
    RESULTS,
    SLICE,
    DIAGRAMS,
    STEPS,
    TABLES,
    STUDY,
    METHOD,
    ADD_HERE,
    NO_ANALYSIS,
    NOT_RUN,
    WAITING,
    STALE,
    STALE_VALUE,
    NO_SLICES,
    NO_DIAGRAMS,
    NO_TABLES,
    SLICE_NUMBER,
    SLICE_SIZE,
    FORCE,
    IN_SI,
    INPUT,
    OUTPUT,
    FROM,
    TO,
    TARGET,
    INTERVALS,
    SOLVE,
    SWEEP,
    ADOPT,
    STUDY_HINT,
    NOTHING_TO_STUDY,
    ADOPTED,
    FIELDS,
    NO_FIELDS,
    FIELDS_HINT,
    MESH,
    TIME
}
