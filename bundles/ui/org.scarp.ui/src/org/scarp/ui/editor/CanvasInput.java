package org.scarp.ui.editor;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Traces;
import org.scarp.editing.Picking;
import org.scarp.model.Geomaterial;
import org.scarp.model.Outline;
import org.scarp.model.Reinforcement;
import org.scarp.model.Stratum;
import org.scarp.model.support.Elements;
import org.scarp.ui.Icons;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Editing;
import org.scarp.ui.document.MaterialDrag;
import org.scarp.ui.widgets.PicturePainter;

/** What works on the drawing besides the tool in hand: wheel, middle button, keys, context menu and drop. */
final class CanvasInput {
    private static final double WHEEL_ZOOM = 1.06;

    private final SectionPart section;
    private final Toolbox toolbox;
    private final Document document;
    private final Control control;
    private Optional<Point> panning = Optional.empty();

    CanvasInput(SectionPart section, Toolbox toolbox, PromptBar prompt) {
        this.section = section;
        this.toolbox = toolbox;
        document = section.document();
        control = section.getViewer().getControl();
        control.addListener(SWT.Paint, event -> {
            // Draw2D leaves the clip at its last figure.
            event.gc.setClipping(event.getBounds());
            PicturePainter.paint(event.gc, section.feedback());
        });
        control.addListener(SWT.MouseVerticalWheel, event -> {
            if (!document.isInGesture() || (event.stateMask & SWT.BUTTON1) == 0) {
                section.showFeedback(List.of());
                section.canvas().zoom(Math.pow(WHEEL_ZOOM, event.count), event.x, event.y);
            }
            event.doit = false;
        });
        control.addListener(SWT.MouseMove, this::pan);
        control.addListener(SWT.MenuDetect, this::openMenu);
        control.addListener(SWT.KeyDown, event -> {
            if (!prompt.take(event)) {
                toolbox.drawTool()
                        .ifPresentOrElse(tool -> tool.keyPressed(event), () -> new Editing(document).keyPressed(event));
            }
        });
        acceptMaterials();
    }

    private void pan(Event event) {
        Optional<Point> before = panning;
        panning = Optional.of(new Point(event.x, event.y)).filter(at -> (event.stateMask & SWT.BUTTON2) != 0);
        if (before.isPresent() && panning.isPresent()) {
            section.canvas()
                    .show(section.canvas()
                            .view()
                            .moved(
                                    event.x - before.get().x(),
                                    event.y - before.get().y()));
        }
    }

    /** While a line is drawn, the right button finishes it. */
    private void openMenu(Event event) {
        if (toolbox.drawTool().isPresent()) {
            toolbox.drawTool().orElseThrow().finish();
            return;
        }
        var at = control.toControl(event.x, event.y);
        Point place = section.canvas().view().toMetres(at.x, at.y);
        Optional<EObject> grip = section.getViewer().findObjectAt(new org.eclipse.draw2d.geometry.Point(at.x, at.y))
                        instanceof GripPart part
                ? Optional.of(part.grip().subject())
                : Optional.empty();
        document.select(grip.or(() -> section.elementAt(place)).orElseGet(document::project));
        Ui.popUp(control, at.x, at.y, menu -> {
            if (grip.isEmpty()
                    && section.lineAt(place)
                            .filter(line -> line instanceof Outline && !(line instanceof Reinforcement))
                            .isPresent()) {
                menu.add(Ui.action(Messages.ADD_VERTEX, () -> BackgroundTracker.addVertex(section, place)));
            }
            if (document.focus().selection() instanceof Stratum stratum) {
                menu.add(Ui.menu(
                        Messages.MATERIAL,
                        materials -> document.project()
                                .getMaterials()
                                .forEach(material -> materials.add(Ui.check(
                                        Icons.name(material),
                                        stratum.getMaterial() == material,
                                        on -> assign(stratum, material))))));
            }
            new Editing(document).addClipboardActions(menu);
            menu.add(new Separator());
            menu.add(Ui.action(org.scarp.ui.Messages.FIT, section.canvas()::fit));
        });
    }

    private void acceptMaterials() {
        DropTarget target = new DropTarget(control, DND.DROP_COPY | DND.DROP_DEFAULT);
        target.setTransfer(LocalSelectionTransfer.getTransfer());
        target.addDropListener(new DropTargetAdapter() {
            @Override
            public void dragOver(@Nullable DropTargetEvent event) {
                if (event != null) {
                    event.detail = DND.DROP_COPY;
                    section.showFeedback(stratumAt(event).stream()
                            .<Picture.Mark>map(stratum -> new Picture.Stroke(
                                    section.canvas().view().toPixels(Traces.closed(Elements.points(stratum))),
                                    Picture.Pen.solid(Colours.SELECTION, 4)))
                            .toList());
                }
            }

            @Override
            public void dragLeave(@Nullable DropTargetEvent event) {
                section.showFeedback(List.of());
            }

            @Override
            public void drop(@Nullable DropTargetEvent event) {
                MaterialDrag.dragged()
                        .filter(document.project().getMaterials()::contains)
                        .ifPresent(material -> Optional.ofNullable(event)
                                .flatMap(CanvasInput.this::stratumAt)
                                .ifPresentOrElse(
                                        stratum -> assign(stratum, material),
                                        () -> document.tell(Messages.DROP_ON_STRATUM)));
            }
        });
    }

    private Optional<Stratum> stratumAt(DropTargetEvent event) {
        var at = control.toControl(event.x, event.y);
        return Picking.stratumAt(
                document.focus().scene(), section.canvas().view().toMetres(at.x, at.y));
    }

    private void assign(Stratum stratum, Geomaterial material) {
        document.perform(target -> {
            stratum.setMaterial(material);
            return stratum;
        });
    }
}
