package org.scarp.ui.results;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Plot;
import org.scarp.api.text.Text;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.Colours;
import org.scarp.drawing.PlotPicture;
import org.scarp.drawing.Probe;
import org.scarp.engine.Run;
import org.scarp.model.Section;
import org.scarp.report.Figures;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.export.Saving;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.PictureCanvas;

/** A run's plots, one at a time, with the value under the pointer and a chart along a line. */
public final class FieldsView extends RunView {
    public static final String ID = "org.scarp.ui.fields";

    public FieldsView() {
        super(Messages.FIELDS);
    }

    @Override
    Optional<Text> lack(Run run) {
        return plots(run).isEmpty() ? Optional.of(Messages.NO_FIELDS) : Optional.empty();
    }

    @Override
    Consumer<Run> createRunContent(Composite parent) {
        return new Content(parent)::show;
    }

    private static List<Plot> plots(Run run) {
        return Stream.concat(
                        run.result().plots().stream(),
                        run.result().fields().stream().map(field -> Plot.of(Plot.Style.CONTOURS, field, List.of())))
                .toList();
    }

    /** The controls. The choice of plot, frame and zoom outlasts a new run. */
    private static final class Content {
        private final Combo titles;
        private final Button mesh;
        private final Scale time;
        private final SashForm panes;
        private final PlotCanvas canvas;
        private final PictureCanvas profile;
        private final Label reading;
        private List<Plot> plots = List.of();
        private Optional<PlotPicture> picture = Optional.empty();
        private Optional<Section> section = Optional.empty();
        private List<Object> charted = List.of();

        Content(Composite parent) {
            Composite top = new Composite(parent, SWT.NONE);
            GridDataFactory.fillDefaults().applyTo(top);
            GridLayoutFactory.fillDefaults()
                    .numColumns(4)
                    .extendedMargins(4, 2, 2, 0)
                    .applyTo(top);
            titles = new Combo(top, SWT.READ_ONLY);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(220, SWT.DEFAULT)
                    .applyTo(titles);
            time = new Scale(top, SWT.HORIZONTAL);
            time.setToolTipText(Ui.label(Messages.TIME));
            time.setPageIncrement(1);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(120, SWT.DEFAULT)
                    .applyTo(time);
            mesh = new Button(top, SWT.CHECK);
            mesh.setText(Ui.label(Messages.MESH));
            ToolBar tools = toolBar(top, SWT.HORIZONTAL);
            panes = new SashForm(parent, SWT.VERTICAL);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(panes);
            panes.addListener(
                    SWT.Resize,
                    event -> panes.setOrientation(
                            panes.getSize().x > 3 * panes.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
            canvas = new PlotCanvas(panes, this::read);
            profile = new PictureCanvas(panes);
            panes.setWeights(11, 9);
            panes.setMaximizedControl(canvas);
            reading = new Label(parent, SWT.NONE);
            GridDataFactory.fillDefaults().indent(5, 0).hint(100, SWT.DEFAULT).applyTo(reading);
            Stream.of(titles, mesh, reading).forEach(control -> control.setFont(Ui.font(9, false)));
            addTool(tools, "fit", org.scarp.ui.Messages.FIT, document -> canvas.fit());
            addTool(
                    tools,
                    "save",
                    org.scarp.ui.Messages.EXPORT_DRAWING,
                    document -> Ui.popUp(tools, 0, tools.getSize().y, this::addExports));
            titles.addListener(SWT.Selection, event -> choose());
            time.addListener(SWT.Selection, event -> draw());
            mesh.addListener(SWT.Selection, event -> draw());
        }

        void show(Run run) {
            plots = plots(run);
            String[] names = plots.stream().map(plot -> Ui.text(plot.title())).toArray(String[]::new);
            if (!Arrays.equals(names, titles.getItems())) {
                Optional<String> key = picture.map(shown -> shown.plot().key());
                titles.setItems(names);
                titles.select(plots.indexOf(plots.stream()
                        .filter(plot -> key.equals(Optional.of(plot.key())) && plot.style() != Plot.Style.MESH)
                        .findFirst()
                        .or(() -> plots.stream()
                                .filter(plot -> plot.style() != Plot.Style.MESH)
                                .findFirst())
                        .orElse(plots.get(0))));
            }
            Optional<Section> now =
                    Session.document().map(document -> document.focus().scene().section());
            if (!now.equals(section)) {
                section = now;
                canvas.reset();
            }
            choose();
        }

        private void addExports(IMenuManager menu) {
            picture.ifPresent(shown -> Saving.offerDrawing(
                    menu, shown.title(frame(shown)), () -> Figures.of(shown, frame(shown), Ui.locale())));
        }

        private void choose() {
            PlotPicture next = new PlotPicture(plots.get(titles.getSelectionIndex()), Ui.locale());
            if (picture.filter(shown -> shown.plot().style() == next.plot().style())
                    .isEmpty()) {
                mesh.setSelection(next.hasMesh());
            }
            int last = next.plot().frames().size() - 1;
            if (last > 0 && last != time.getMaximum()) {
                time.setMaximum(last);
                time.setSelection(last);
            }
            Banner.setShown(time, last > 0);
            picture = Optional.of(next);
            draw();
        }

        private void draw() {
            picture.ifPresent(shown -> canvas.show(shown, frame(shown), mesh.getSelection()));
            read();
        }

        private int frame(PlotPicture shown) {
            return Math.min(time.getSelection(), shown.plot().frames().size() - 1);
        }

        private void read() {
            Optional<Probe> probe = picture.map(
                    shown -> new Probe(shown.plot().frames().get(frame(shown)).field()));
            reading.setText(Ui.label(canvas.pointer()
                    .map(place -> probe.flatMap(field -> field.at(place))
                            .map(value -> Text.format("{0}:  {1}", place, value))
                            .orElse(place))
                    .orElse(Messages.FIELDS_HINT)));
            reading.setForeground(Ui.colour(canvas.pointer().isPresent() ? Colours.INK : Colours.FAINT));
            List<Point> line = canvas.line();
            List<Object> now = List.of(probe, line);
            if (!now.equals(charted)) {
                charted = now;
                probe.filter(field -> !line.isEmpty())
                        .map(field -> field.along(line.get(0), line.get(1)))
                        .ifPresentOrElse(
                                chart -> profile.show(
                                        (width, height) -> ChartPicture.of(chart, width, height, Ui.locale())),
                                profile::clear);
            }
            // The plot keeps its size under a line that is still being dragged.
            if (!canvas.isDragging()) {
                panes.setMaximizedControl(probe.isEmpty() || line.isEmpty() ? canvas : null);
            }
        }
    }
}
