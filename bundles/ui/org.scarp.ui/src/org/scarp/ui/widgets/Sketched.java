package org.scarp.ui.widgets;

import org.scarp.api.result.Sketch;
import org.scarp.drawing.Picture;
import org.scarp.drawing.SketchPicture;
import org.scarp.report.Figures;
import org.scarp.ui.Ui;

/** A method's sketch on a canvas. It is saved with a layer for each role. */
public record Sketched(Sketch sketch) implements PictureCanvas.Source {
    @Override
    public Picture draw(double width, double height) {
        return SketchPicture.of(sketch, width, height, Ui.locale());
    }

    @Override
    public Figures.Sized figure() {
        return Figures.of(sketch, Ui.locale());
    }
}
