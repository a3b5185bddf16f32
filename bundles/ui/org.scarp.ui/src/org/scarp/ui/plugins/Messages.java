package org.scarp.ui.plugins;

import org.scarp.api.text.Phrase;

/** Texts of the Plugins page. */
enum Messages implements Phrase {
    TITLE,
    CHOOSE,
    INSTALL_BUTTON,
    INSTALL,
    REMOVE,
    CANCEL,
    CLOSE,
    CONFIRM_INSTALL,
    CONFIRM_REMOVE,
    BUNDLE,
    VERSION,
    METHODS,
    STATE,
    BUILT_IN,
    INSTALLED,
    FAULTY,
    NOT_LOADED,
    FOLDER
}
