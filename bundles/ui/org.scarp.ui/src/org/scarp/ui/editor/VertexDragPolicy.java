package org.scarp.ui.editor;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.scarp.api.geometry.Point;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Viewport;
import org.scarp.model.Outline;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Change;
import org.scarp.ui.document.VertexMove;

/** Turns a drag into a move in metres, and shows the edges and coordinates that it would give. */
final class VertexDragPolicy extends AbstractEditPolicy {
    private final VertexPart part;

    VertexDragPolicy(VertexPart part) {
        this.part = part;
    }

    @Override
    public boolean understandsRequest(Request request) {
        return REQ_MOVE.equals(request.getType());
    }

    @Override
    public @Nullable Command getCommand(Request request) {
        if (!understandsRequest(request) || target(request).equals(Elements.point(part.vertex()))) {
            return null;
        }
        Vertex vertex = part.vertex();
        Point target = target(request);
        return new Change(section().document().project(), () -> VertexMove.apply(vertex, target));
    }

    @Override
    public void showSourceFeedback(Request request) {
        if (!understandsRequest(request)) {
            return;
        }
        Viewport view = section().canvas().view();
        Point pointer = view.toPixels(target(request));
        List<Picture.Mark> marks = new ArrayList<>();
        for (Vertex companion : VertexMove.companions(part.vertex())) {
            List<Vertex> vertices = ((Outline) companion.eContainer()).getVertices();
            int index = vertices.indexOf(companion);
            IntStream.of(index - 1, index + 1)
                    .filter(i -> companion.eContainer() instanceof Stratum || i >= 0 && i < vertices.size())
                    .mapToObj(i -> view.toPixels(Elements.point(vertices.get(Math.floorMod(i, vertices.size())))))
                    .forEach(neighbour -> marks.add(
                            new Picture.Stroke(List.of(neighbour, pointer), Picture.Pen.solid(Colours.SELECTION, 2))));
        }
        marks.add(new Picture.Caption(
                new Point(pointer.x() + 14, pointer.y() - 14), Ui.text(target(request)), 0, Colours.INK, true));
        section().canvas().showFeedback(marks);
    }

    @Override
    public void eraseSourceFeedback(Request request) {
        if (part.getParent() != null) {
            section().canvas().showFeedback(List.of());
        }
    }

    private Point target(Request request) {
        var delta = ((ChangeBoundsRequest) request).getMoveDelta();
        double scale = section().canvas().view().scale();
        return new Point(
                moved(part.vertex().getX(), delta.x, scale), moved(part.vertex().getY(), -delta.y, scale));
    }

    /** Rounded to the decimals that a pixel can tell. A coordinate that did not move never passes through pixels. */
    private static double moved(double metres, int pixels, double scale) {
        int decimals = (int) Math.ceil(Math.log10(scale));
        return pixels == 0
                ? metres
                : BigDecimal.valueOf(metres + pixels / scale)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue();
    }

    private SectionPart section() {
        return (SectionPart) part.getParent();
    }
}
