package org.scarp.drawing;

/** A part of the model that is drawn to scale, and that an editor can zoom into. */
public sealed interface ModelPicture permits SectionPicture, OpeningPicture {
    /** The view that shows all of it. */
    Viewport fit(double width, double height);

    /** The pixels that scales and legend take on each side. */
    Viewport.Margins frame(double width);

    Picture draw(Viewport view);

    /** Without text or scales. */
    Picture thumbnail(double width, double height);
}
