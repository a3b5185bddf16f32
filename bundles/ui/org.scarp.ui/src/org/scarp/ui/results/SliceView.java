package org.scarp.ui.results;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.drawing.SketchPicture;
import org.scarp.engine.Run;
import org.scarp.slices.SliceBody;
import org.scarp.ui.Session;
import org.scarp.ui.Settings;
import org.scarp.ui.Ui;
import org.scarp.ui.views.DocumentView;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.PictureCanvas;
import org.scarp.ui.widgets.Property;

/** One slice as a free body, with its force polygon and its forces. A click on the drawing chooses it. */
public final class SliceView extends RunView {
    public static final String ID = "org.scarp.ui.slice";

    public SliceView() {
        super(Messages.SLICE);
    }

    @Override
    Optional<Text> lack(Run run) {
        return run.details().slices().isEmpty() ? Optional.of(Messages.NO_SLICES) : Optional.empty();
    }

    @Override
    Consumer<Run> createRunContent(Composite parent) {
        SashForm sash = split(parent);
        Composite numbers = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(6, 0, 2, 0)
                .spacing(6, 2)
                .applyTo(numbers);
        Label title = new Label(numbers, SWT.NONE);
        title.setText(Ui.label(Messages.SLICE_NUMBER));
        Spinner number = new Spinner(numbers, SWT.BORDER);
        number.addListener(
                SWT.Selection, event -> withDocument(document -> document.chooseSlice(number.getSelection())));
        Label size = new Label(numbers, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(size);
        Stream.of(title, number, size).forEach(control -> control.setFont(Ui.font(9, false)));
        Grid forces = new Grid(numbers, DocumentView::history);
        ((GridData) forces.control().getLayoutData()).horizontalSpan = 3;
        Composite pictures = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).equalWidth(true).applyTo(pictures);
        PictureCanvas body = new PictureCanvas(pictures);
        PictureCanvas polygon = new PictureCanvas(pictures);
        sash.setWeights(48, 52);
        return run -> {
            List<SliceBody> slices = run.details().slices();
            int chosen = Session.document().orElseThrow().focus().slice();
            SliceBody slice = slices.get(chosen == 0 ? slices.size() / 2 : Math.min(chosen, slices.size()) - 1);
            number.setValues(slice.number(), 1, slices.size(), 0, 1, 5);
            double width =
                    Math.abs(slice.outline().get(1).x() - slice.outline().get(0).x());
            double drop = slice.outline().get(0).y() - slice.outline().get(1).y();
            size.setText(Ui.label(Messages.SLICE_SIZE.with(
                    slices.size(),
                    new Amount(width, Unit.METRE, 2),
                    new Amount(Math.toDegrees(Math.atan2(drop, width)), Unit.DEGREE, 1))));
            forces.show(
                    List.of(Text.EMPTY, Settings.units().shown(Unit.KN_PER_M), Messages.FORCE),
                    slice.forces().stream()
                            .map(force -> new Grid.Row(
                                    force.symbol(),
                                    Stream.of(
                                                    Text.of(force.symbol()),
                                                    Settings.units().shown(new Amount(force.size(), Unit.KN_PER_M, 2))
                                                            ::digits,
                                                    force.label())
                                            .map(text -> Property.fixed(Text.EMPTY, text, Property.Tone.PLAIN))
                                            .toList()))
                            .toList());
            body.show((across, down) -> SketchPicture.unframed(slice.diagram(), across, down, Ui.locale()));
            polygon.show((across, down) -> SketchPicture.unframed(slice.polygon(), across, down, Ui.locale()));
        };
    }
}
