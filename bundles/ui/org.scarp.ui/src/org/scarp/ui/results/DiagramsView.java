package org.scarp.ui.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.scarp.api.result.Chart;
import org.scarp.api.text.Text;
import org.scarp.drawing.ChartPicture;
import org.scarp.drawing.PlotPicture;
import org.scarp.drawing.TornadoPicture;
import org.scarp.engine.Run;
import org.scarp.ui.Ui;
import org.scarp.ui.widgets.PictureCanvas;
import org.scarp.ui.widgets.Sketched;

/** A run's own sketches, charts and fields, and the stresses and forces along its slip surface. */
public final class DiagramsView extends RunView {
    public static final String ID = "org.scarp.ui.diagrams";

    private static final int LEAST_WIDTH = 380;
    private static final int LEAST_HEIGHT = 170;
    private static final int USUAL_HEIGHT = 235;

    public DiagramsView() {
        super(Messages.DIAGRAMS);
    }

    @Override
    Optional<Text> lack(Run run) {
        return pictures(run).isEmpty() ? Optional.of(Messages.NO_DIAGRAMS) : Optional.empty();
    }

    @Override
    Consumer<Run> createRunContent(Composite parent) {
        ScrolledComposite scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(scroller);
        Composite sheet = new Composite(scroller, SWT.NONE);
        scroller.setContent(sheet);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        Runnable arrange = () -> {
            int count = sheet.getChildren().length;
            int columns = Math.max(1, Math.min(count, scroller.getSize().x / LEAST_WIDTH));
            GridLayoutFactory.fillDefaults()
                    .numColumns(columns)
                    .equalWidth(true)
                    .margins(2, 2)
                    .applyTo(sheet);
            scroller.setMinHeight(Math.max(LEAST_HEIGHT, Math.min(USUAL_HEIGHT, scroller.getSize().y - 4))
                    * ((count + columns - 1) / columns));
            sheet.layout();
        };
        scroller.addListener(SWT.Resize, event -> arrange.run());
        return run -> {
            List<PictureCanvas.Source> pictures = pictures(run);
            if (pictures.size() != sheet.getChildren().length) {
                Stream.of(sheet.getChildren()).forEach(Control::dispose);
                pictures.forEach(picture -> new PictureCanvas(sheet));
                arrange.run();
            }
            IntStream.range(0, pictures.size())
                    .forEach(i -> ((PictureCanvas) sheet.getChildren()[i]).show(pictures.get(i)));
        };
    }

    private static List<PictureCanvas.Source> pictures(Run run) {
        List<PictureCanvas.Source> pictures = new ArrayList<>();
        run.result().sketches().stream()
                .filter(sketch -> !sketch.onSection())
                .forEach(sketch -> pictures.add(new Sketched(sketch)));
        Consumer<Chart> plot =
                chart -> pictures.add((width, height) -> ChartPicture.of(chart, width, height, Ui.locale()));
        run.result().charts().forEach(plot);
        run.result()
                .tornadoes()
                .forEach(tornado ->
                        pictures.add((width, height) -> TornadoPicture.of(tornado, width, height, Ui.locale())));
        run.details().charts().forEach(plot);
        run.result()
                .fields()
                .forEach(field ->
                        pictures.add((width, height) -> new PlotPicture(field, Ui.locale()).draw(0, width, height)));
        return pictures;
    }
}
