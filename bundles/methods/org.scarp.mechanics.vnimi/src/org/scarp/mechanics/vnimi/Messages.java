package org.scarp.mechanics.vnimi;

import org.scarp.api.text.Phrase;

/** Citations. */
enum Messages implements Phrase {
    RULES,
    OWN,
    CLAUSE,
    FORMULA,
    TABLE,
    APPENDIX,
    APPENDIX_TABLE,
    STABILITY
}
