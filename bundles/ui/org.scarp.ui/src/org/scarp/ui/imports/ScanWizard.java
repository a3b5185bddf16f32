package org.scarp.ui.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.Viewport;
import org.scarp.io.section.Imported;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Placement;
import org.scarp.io.section.Scan;
import org.scarp.model.Background;
import org.scarp.model.ScarpFactory;
import org.scarp.model.Section;
import org.scarp.model.support.Elements;
import org.scarp.ui.Perspective;
import org.scarp.ui.Session;
import org.scarp.ui.Ui;
import org.scarp.ui.editor.ProjectEditor;
import org.scarp.ui.forms.NumberField;
import org.scarp.ui.widgets.Form;
import org.scarp.ui.widgets.History;
import org.scarp.ui.widgets.PicturePainter;
import org.scarp.ui.widgets.Property;
import org.scarp.ui.widgets.ScanPainter;

/** Places a scanned section by points whose coordinates are known. The preview is in the pixels of the scan. */
final class ScanWizard extends PreviewDialog {
    private static final int MOST_MARKS = 3;

    /**
     * What the scans of a project may take together, in letters; the rest of a file's limit is for its other content.
     */
    private static final int MOST_HELD = 28 << 20;

    private static final Placement AS_SCANNED = new Placement(new Point(0, 0), 1, 1, 0);

    private final Path file;
    private final List<Mark> marks = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private String image = "";
    private Optional<ScanPainter> painter = Optional.empty();
    private Optional<Placement> placement = Optional.empty();
    private BooleanSupplier mistyped = () -> false;

    /** A clicked pixel, and its x and y as far as they have been typed. */
    private record Mark(Point pixel, Map<String, Double> metres) {}

    ScanWizard(String source, Path file) {
        super(source);
        this.file = file;
    }

    @Override
    Runnable createControls(Composite left, Preview preview) {
        Form form = new Form(left, () -> History.immediate(this::refresh));
        mistyped = form::hasErrors;
        preview.addDisposeListener(event -> painter.ifPresent(ScanPainter::dispose));
        preview.onClick(pixel -> {
            if (painter.isPresent() && marks.size() < MOST_MARKS) {
                marks.add(new Mark(pixel, new HashMap<>()));
                refresh();
            }
        });
        inBackground(this::load, loaded -> {
            image = loaded.getKey();
            painter = Optional.of(new ScanPainter(loaded.getValue()));
        });
        return () -> {
            place();
            form.show(List.of(marks.size(), destination.document()), rows());
            painter.ifPresent(shown ->
                    preview.show(AS_SCANNED.corners(shown.scan()), new Viewport.Margins(4, 4, 4, 4), this::paint));
        };
    }

    @Override
    Text hint() {
        return Messages.HINT_SCAN;
    }

    @Override
    List<Finding> findings() {
        return findings;
    }

    @Override
    boolean isReady() {
        return placement.isPresent() && findings.stream().noneMatch(Finding::isError) && !mistyped.getAsBoolean();
    }

    /** An open project takes the scan into the section that it shows. */
    @Override
    void finish() {
        Background background =
                placement.orElseThrow().background(image, painter.orElseThrow().scan());
        background.setName(name);
        destination
                .document()
                .ifPresentOrElse(
                        open -> {
                            Perspective.MODEL.show();
                            open.perform(target -> target.add(background));
                            Session.editor().ifPresent(ProjectEditor::fit);
                        },
                        () -> {
                            Section section = ScarpFactory.eINSTANCE.createSection();
                            section.getBackgrounds().add(background);
                            destination.take(new Imported(Optional.of(section), Map.of(), List.of(), List.of()), name);
                        });
    }

    private Map.Entry<String, Scan> load() {
        String held = Scan.hold(file);
        return Map.entry(held, new Scan(held));
    }

    private void place() {
        findings.clear();
        placement = Optional.empty();
        long held = destination.document().stream()
                .flatMap(open -> Elements.all(open.project(), Background.class).stream())
                .mapToLong(other -> other.getImage().length())
                .sum();
        if (held + image.length() > MOST_HELD) {
            findings.add(Finding.error(Messages.SCAN_TOO_LARGE));
        }
        if (marks.size() < 2 || marks.stream().anyMatch(mark -> mark.metres.size() < 2)) {
            return;
        }
        try {
            Placement fitted = Placement.fit(
                    marks.stream()
                            .map(mark -> new Placement.Mark(
                                    mark.pixel,
                                    new Point(mark.metres.getOrDefault("x", 0.0), mark.metres.getOrDefault("y", 0.0))))
                            .toList(),
                    findings::add);
            Scan scan = painter.orElseThrow().scan();
            findings.add(Finding.note(
                    Messages.COVERS,
                    new Amount(fitted.across() * scan.width(), Unit.ONE, 1),
                    new Amount(fitted.up() * scan.height(), Unit.ONE, 1)));
            placement = Optional.of(fitted);
        } catch (Refusal e) {
            findings.add(e.finding());
        }
    }

    private List<Property> rows() {
        List<Property> rows =
                new ArrayList<>(destination.rows(destination.document().isEmpty()));
        NumberField field = new NumberField(Unit.METRE, Mapping.LEVELS, Ui.locale());
        for (int i = 0; i < marks.size(); i++) {
            Map<String, Double> metres = marks.get(i).metres;
            rows.add(Property.heading(Messages.POINT.with(i + 1)));
            for (String axis : List.of("x", "y")) {
                rows.add(new Property(
                        field.label(Text.of(axis + (i + 1))),
                        Text.EMPTY,
                        Property.Tone.PLAIN,
                        new Property.Typed(
                                Optional.ofNullable(metres.get(axis))
                                        .map(field::show)
                                        .orElse(""),
                                field.hint(),
                                text -> {
                                    metres.remove(axis);
                                    metres.put(axis, field.parse(text));
                                })));
            }
        }
        if (!marks.isEmpty()) {
            rows.add(new Property(
                    Text.EMPTY,
                    Messages.TAKE_BACK,
                    Property.Tone.PLAIN,
                    new Property.Command(List.of(new Property.Order(
                            Messages.TAKE_BACK, () -> Optional.of(() -> marks.remove(marks.size() - 1)))))));
        }
        return rows;
    }

    private void paint(GC gc, Viewport view) {
        painter.orElseThrow().paint(gc, AS_SCANNED, 1, view);
        for (int i = 0; i < marks.size(); i++) {
            Point at = view.toPixels(marks.get(i).pixel);
            PicturePainter.paint(
                    gc,
                    List.of(
                            Preview.ring(at, Colours.SLIP),
                            new Picture.Caption(
                                    new Point(at.x() + 12, at.y() - 12),
                                    String.valueOf(i + 1),
                                    0,
                                    Colours.SLIP,
                                    true)));
        }
    }
}
