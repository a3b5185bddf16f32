package org.scarp.ui.start;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Extras;
import org.scarp.drawing.ModelPicture;
import org.scarp.drawing.OpeningPicture;
import org.scarp.drawing.Picture;
import org.scarp.drawing.SectionPicture;
import org.scarp.model.Project;
import org.scarp.model.Search;
import org.scarp.model.support.Scene;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.PicturePainter;

/** A button with the picture of a project's section over its name. */
final class Card extends Canvas {
    static final int WIDTH = 196;

    private static final int PICTURE_HEIGHT = 104;
    private static final int TEXT_HEIGHT = 40;

    private final Text title;
    private final Optional<ModelPicture> picture;
    private boolean hovered;

    Card(Composite parent, Text title, Text tip, Optional<Project> project, Runnable open) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.title = title;
        picture = project.flatMap(Card::picture);
        setLayoutData(new RowData(WIDTH, PICTURE_HEIGHT + TEXT_HEIGHT));
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        setToolTipText(Ui.label(tip));
        setData(Ui.text(title));
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && event.count == 1 && getClientArea().contains(event.x, event.y)) {
                open.run();
            }
        });
        addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR || event.character == ' ') {
                open.run();
            }
        });
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        IntStream.of(SWT.MouseEnter, SWT.MouseExit, SWT.FocusIn, SWT.FocusOut)
                .forEach(type -> addListener(type, event -> {
                    hovered = type == SWT.MouseEnter || type == SWT.FocusIn;
                    redraw();
                }));
    }

    /** The project's first scene, or without one its first opening. */
    static Optional<ModelPicture> picture(Project project) {
        if (project.getSections().isEmpty()) {
            return project.getOpenings().stream().findFirst().map(opening -> new OpeningPicture(opening, Ui.locale()));
        }
        return project.getScenarios().stream()
                .findFirst()
                .flatMap(Scene::of)
                .or(() -> project.getSections().stream().findFirst().map(Scene::of))
                .map(scene -> new SectionPicture(
                        scene,
                        scene.section().getSurfaces().stream()
                                .filter(surface -> !(surface instanceof Search))
                                .toList(),
                        List.of(),
                        new Extras(true, List.of(), false, Optional.empty()),
                        Ui.locale()));
    }

    private void paint(GC gc) {
        int height = PICTURE_HEIGHT + TEXT_HEIGHT;
        gc.setAntialias(SWT.ON);
        gc.setBackground(Ui.colour(Colours.PAPER));
        gc.fillRoundRectangle(0, 0, WIDTH - 1, height - 1, 10, 10);
        Optional<ModelPicture> drawn = picture.filter(any -> !(any instanceof SectionPicture section
                        && section.scene().strata().isEmpty()))
                .map(any -> any instanceof SectionPicture section
                        ? new SectionPicture(section.scene(), section.surfaces(), List.of(), Ui.locale())
                        : any);
        drawn.ifPresentOrElse(
                shown -> PicturePainter.paint(
                        gc, shown.thumbnail(WIDTH, PICTURE_HEIGHT).marks()),
                () -> PicturePainter.paint(
                        gc,
                        List.of(new Picture.Stroke(
                                List.of(
                                        new Point(20, 80),
                                        new Point(70, 80),
                                        new Point(125, 36),
                                        new Point(WIDTH - 20, 36)),
                                new Picture.Pen(Colours.HELPER, 1.5, true)))));
        gc.setLineAttributes(new LineAttributes(1));
        gc.setForeground(Ui.colour(hovered ? Colours.WATER : Colours.mix(Colours.GRID, Colours.FAINT, 0.2)));
        gc.drawRoundRectangle(0, 0, WIDTH - 1, height - 1, 10, 10);
        TextLayout text = new TextLayout(getDisplay());
        text.setFont(Ui.font(9, false));
        text.setText(Ui.text(title));
        text.setWidth(WIDTH - 12);
        text.setAlignment(SWT.CENTER);
        gc.setForeground(Ui.colour(Colours.INK));
        text.draw(gc, 6, PICTURE_HEIGHT + Math.max(0, (TEXT_HEIGHT - 4 - text.getBounds().height) / 2));
        text.dispose();
    }
}
