package org.scarp.report.document;

import org.scarp.api.text.Phrase;

/** Why a logo cannot be used. */
enum Messages implements Phrase {
    NOT_AN_IMAGE,
    IMAGE_TOO_LARGE
}
