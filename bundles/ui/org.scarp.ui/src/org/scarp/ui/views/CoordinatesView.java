package org.scarp.ui.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.editing.Picking;
import org.scarp.editing.Shape;
import org.scarp.editing.Snapping;
import org.scarp.editing.VertexEdits;
import org.scarp.io.section.PointTable;
import org.scarp.model.Element;
import org.scarp.model.Outline;
import org.scarp.model.ScarpPackage;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Labels;
import org.scarp.ui.Icons;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.document.Document;
import org.scarp.ui.document.Editing;
import org.scarp.ui.document.Focus;
import org.scarp.ui.forms.PropertySheet;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.Property;

/** The vertices of the selected line, or else of the ground, as a table that takes a paste from a spreadsheet. */
public final class CoordinatesView extends DocumentView {
    public static final String ID = "org.scarp.ui.coordinates";

    /** Empty while the ground is shown. */
    private Optional<Outline> outline = Optional.empty();

    private List<Vertex> vertices = List.of();

    public CoordinatesView() {
        super(Messages.COORDINATES);
    }

    @Override
    protected Runnable createContent(Composite parent) {
        Composite top = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(top);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(6, 0, 0, 0)
                .applyTo(top);
        Label title = new Label(top, SWT.NONE);
        title.setFont(Ui.font(9, true));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(title);
        ToolBar tools = toolBar(top, SWT.HORIZONTAL);
        Grid grid = new Grid(parent, DocumentView::history);
        addTool(tools, "add", Messages.ADD_VERTEX, this::addVertex);
        addTool(tools, "delete", org.scarp.ui.Messages.DELETE, CoordinatesView::deleteVertex);
        addTool(tools, "table", Messages.PASTE_POINTS, document -> grid.paste());
        grid.onPick((row, column) -> withDocument(document -> document.select((Vertex) row.key())));
        grid.onDelete(row -> withDocument(CoordinatesView::deleteVertex));
        grid.onPaste(text -> withDocument(document -> {
            List<Point> points = PointTable.pasted(text, Ui.locale());
            outline.ifPresentOrElse(
                    line -> VertexEdits.replace(line, points),
                    () -> (document.focus().opening().isPresent() ? Shape.OPENING : Shape.GROUND)
                            .draw(document.focus().target(), points));
        }));
        return () -> {
            Optional<Document> document = Session.document();
            document.ifPresentOrElse(shown -> follow(shown.focus()), () -> vertices = List.of());
            title.setText(
                    Ui.label(outline.map(line -> Icons.name((Element) line)).orElse(Messages.GROUND)));
            List<EAttribute> axes = List.of(ScarpPackage.Literals.VERTEX__X, ScarpPackage.Literals.VERTEX__Y);
            grid.show(
                    Stream.concat(
                                    Stream.of(Messages.VERTEX_NUMBER),
                                    axes.stream().map(Labels::withUnit))
                            .toList(),
                    IntStream.range(0, vertices.size())
                            .mapToObj(i -> new Grid.Row(
                                    vertices.get(i),
                                    Stream.concat(
                                                    Stream.of(Property.fixed(
                                                            Messages.VERTEX_NUMBER,
                                                            Text.of(String.valueOf(i + 1)),
                                                            Property.Tone.FAINT)),
                                                    axes.stream()
                                                            .map(axis -> new PropertySheet(
                                                                            document.orElseThrow(), Ui.locale())
                                                                    .property(vertices.get(i), axis)))
                                            .toList()))
                            .toList());
            document.ifPresent(shown -> grid.select(shown.focus().selection()));
        };
    }

    /** A vertex of the ground belongs to a stratum too; choosing it does not leave the ground. */
    private void follow(Focus focus) {
        List<Stratum> strata = focus.scene().strata();
        Map<Point, Vertex> byPlace = new HashMap<>();
        strata.forEach(stratum -> stratum.getVertices().forEach(vertex -> byPlace.put(Elements.point(vertex), vertex)));
        if (focus.selection() instanceof Vertex selected && strata.contains(selected.eContainer())) {
            byPlace.put(Elements.point(selected), selected);
        }
        List<Vertex> ground = Ground.of(strata).points().stream()
                .filter(byPlace::containsKey)
                .map(point -> byPlace.get(point))
                .toList();
        if (outline.isPresent() || !ground.contains(focus.selection())) {
            outline = Elements.owner(focus.selection(), Outline.class).or(focus::opening);
        }
        vertices = outline.map(line -> List.copyOf(line.getVertices())).orElse(ground);
    }

    private void addVertex(Document document) {
        if (vertices.size() > 1) {
            int index = Math.min(
                    vertices.size() - 2,
                    Math.max(0, vertices.indexOf(document.focus().selection())));
            Point from = Elements.point(vertices.get(index));
            Point to = Elements.point(vertices.get(index + 1));
            Point middle = new Point(
                    Snapping.millimetres((from.x() + to.x()) / 2), Snapping.millimetres((from.y() + to.y()) / 2));
            outline.or(() -> Picking.lineAt(
                                    List.copyOf(document.focus().scene().strata()), new Ground(List.of()), middle, 1000)
                            .map(Outline.class::cast))
                    .ifPresent(line -> document.perform(target -> VertexEdits.insert(line, middle)));
        }
    }

    private static void deleteVertex(Document document) {
        if (document.focus().selection() instanceof Vertex) {
            new Editing(document).delete();
        }
    }
}
