package org.scarp.method.brittle;

import org.scarp.api.text.Phrase;

/** Texts of the methods. */
enum Messages implements Phrase {
    LIBERMAN,
    LIBERMAN_SUMMARY,
    LIBERMAN_REMARK,
    BAKLASHOV,
    BAKLASHOV_SUMMARY,
    BAKLASHOV_REMARK,
    SPHERE,
    SPHERE_SUMMARY,
    SPHERE_REMARK,
    RADIUS
}
