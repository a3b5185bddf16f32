package org.scarp.ui.export;

import org.scarp.api.text.Phrase;

/** Texts of saving reports, drawings and tables. */
enum Messages implements Phrase {
    REPORT,
    FILE,
    FORMAT,
    DOCX,
    HTML,
    XLSX,
    BROWSE,
    SAVE,
    ALWAYS_SHOWN,
    NO_TABLES,
    REPORT_TITLE,
    DRAWING_TITLE,
    TABLE_TITLE,
    DRAWING,
    TABLE,
    SAVE_AS,
    COPY_TABLE,

    SAVING,
    SAVED,
    NOT_SAVED,
    REPLACE,
    REPLACE_FILE
}
