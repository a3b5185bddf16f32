package org.scarp.ui.files;

import org.scarp.api.text.Phrase;

/** Texts about files. */
enum Messages implements Phrase {
    OPEN_TITLE,
    SAVE_TITLE,
    REPLACE,
    OVERWRITE_CHANGED,
    ALREADY_OPEN,
    NOT_SAVED,
    SAVE_CHANGES,
    DISCARD,
    RECOVER,
    RESTORE,
    THROW_AWAY,
    LATER,
    UNRECOVERABLE,
    NO_AUTOSAVE
}
