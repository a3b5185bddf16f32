package org.scarp.ui.imports;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Finding;
import org.scarp.api.result.Severity;
import org.scarp.api.text.Text;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Picture;
import org.scarp.drawing.SectionPicture;
import org.scarp.drawing.Viewport;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Role;
import org.scarp.io.section.Source;
import org.scarp.io.section.SourceFile;
import org.scarp.io.section.Survey;
import org.scarp.io.table.Encodings;
import org.scarp.model.Material;
import org.scarp.model.Project;
import org.scarp.model.ScarpFactory;
import org.scarp.ui.Ui;
import org.scarp.ui.forms.TableSource;
import org.scarp.ui.widgets.Banner;
import org.scarp.ui.widgets.Form;
import org.scarp.ui.widgets.Grid;
import org.scarp.ui.widgets.History;
import org.scarp.ui.widgets.PicturePainter;
import org.scarp.ui.widgets.Property;

/** Imports a drawing or a table. The preview follows every choice, and shows what is left out in grey. */
final class ImportWizard extends PreviewDialog {
    private static final int MOST_LAYERS = 2000;
    private static final int PICK_PIXELS = 12;
    private static final List<Charset> ENCODINGS =
            List.of(StandardCharsets.UTF_8, Encodings.WINDOWS_CYRILLIC, Encodings.DOS_CYRILLIC, Encodings.WESTERN);

    private final Function<Optional<Charset>, SourceFile> reader;
    private MappingForm choices = new MappingForm();
    private Optional<SourceFile> file = Optional.empty();
    private Optional<Charset> encoding = Optional.empty();
    private String sheet = "";
    private Soils soils = Soils.NONE;
    private Attempt attempt = Attempt.none();
    private List<Object> attempted = List.of();
    private String selected = "";
    private BooleanSupplier mistyped = () -> false;

    /** A table of materials beside the geometry. */
    private record Soils(Text origin, List<Material> materials, List<Finding> findings) {
        static final Soils NONE = new Soils(Messages.CHOOSE_TABLE, List.of(), List.of());

        static Soils of(Text origin, SourceFile file, String sheet) {
            List<Finding> findings = new ArrayList<>();
            return new Soils(origin, file.materials(sheet, findings::add), findings);
        }
    }

    ImportWizard(String source, Function<Optional<Charset>, SourceFile> reader) {
        super(source);
        this.reader = reader;
    }

    @Override
    Runnable createControls(Composite left, Preview preview) {
        History history = History.immediate(this::refresh);
        Grid layers = new Grid(left, () -> history);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 200).applyTo(layers.control());
        layers.onPick((row, column) -> {
            selected = row.key().toString();
            preview.redraw();
        });
        Button all = Ui.button(left, Messages.ALL_LAYERS, () -> {});
        all.setFont(Ui.font(9, false));
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(all);
        all.addListener(SWT.Selection, event -> Ui.popUp(all, 0, all.getSize().y, menu -> offerRoles(menu, history)));
        Form form = new Form(left, () -> history);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 370).applyTo(form.control());
        mistyped = form::hasErrors;
        preview.onClick(place -> pick(place, PICK_PIXELS / preview.view().scale()));
        read();
        return () -> {
            tryAgain();
            List<Grid.Row> rows = attempt.is(Source.Kind.MATERIALS) ? materialRows() : layerRows();
            layers.show(
                    rows.stream()
                            .limit(1)
                            .flatMap(row -> row.cells().stream())
                            .map(Property::label)
                            .toList(),
                    rows);
            Banner.setShown(all, attempt.layers().size() > 1);
            List<Property> fields = fields();
            form.show(fields.size(), fields);
            Viewport.Margins frame = attempt.picture().frame(preview.getSize().x);
            preview.show(
                    attempt.extent(),
                    new Viewport.Margins(frame.left() + 16, 24, 24, frame.bottom() + 16),
                    this::paint);
        };
    }

    @Override
    Text hint() {
        return attempt.is(Source.Kind.MATERIALS) ? Messages.HINT_MATERIALS : Messages.HINT_DRAWING;
    }

    @Override
    List<Finding> findings() {
        return Stream.concat(attempt.findings().stream(), soils.findings.stream())
                .toList();
    }

    @Override
    boolean isReady() {
        return attempt.imported().isPresent() && !mistyped.getAsBoolean();
    }

    @Override
    void finish() {
        destination.take(attempt.imported().orElseThrow(), sheet.isEmpty() || sheets().size() == 1 ? name : sheet);
    }

    private void read() {
        Optional<Charset> chosen = encoding;
        file = Optional.empty();
        attempt = Attempt.none();
        choices.forgetRoles();
        inBackground(() -> reader.apply(chosen), read -> {
            file = Optional.of(read).filter(current -> chosen.equals(encoding));
            sheet = sheets().stream().findFirst().orElse("");
        });
    }

    private void tryAgain() {
        Mapping mapping = choices.mapping();
        List<Object> wanted = List.of(file, sheet, mapping, soils, destination.document());
        if (file.isPresent() && !wanted.equals(attempted)) {
            attempted = wanted;
            SourceFile read = file.get();
            String chosen = sheet;
            List<Material> materials = soils.materials;
            Locale locale = Ui.locale();
            Project project = ScarpFactory.eINSTANCE.createProject();
            destination
                    .document()
                    .ifPresent(open -> project.getMaterials()
                            .addAll(EcoreUtil.copyAll(open.project().getMaterials())));
            inBackground(() -> Attempt.of(read, chosen, mapping, materials, project, locale), made -> attempt = made);
        }
    }

    private List<String> sheets() {
        return file.map(SourceFile::sheets).orElse(List.of());
    }

    private List<Property> fields() {
        List<Property> rows = new ArrayList<>();
        if (sheets().size() > 1) {
            rows.add(Destination.choice(Messages.SHEET, sheets(), Text::of, sheet, chosen -> {
                sheet = chosen;
                choices = new MappingForm();
            }));
        } else if (encoding.isPresent()
                || attempt.is(Source.Kind.DRAWING)
                || attempt.findings().stream().anyMatch(Encodings::isInferred)) {
            rows.add(Destination.choice(
                    Messages.ENCODING,
                    Stream.concat(
                                    Stream.of(Optional.<Charset>empty()),
                                    ENCODINGS.stream().map(Optional::of))
                            .toList(),
                    charset -> charset.map(known -> Text.of(known.name())).orElse(Messages.AUTOMATIC),
                    encoding,
                    charset -> {
                        encoding = charset;
                        read();
                    }));
        }
        attempt.source().ifPresent(source -> {
            boolean section = source.kind() != Source.Kind.MATERIALS;
            if (section) {
                rows.addAll(choices.rows(source));
                rows.add(new Property(
                        Messages.MATERIALS, soils.origin, Property.Tone.PLAIN, new Property.Command(soilOrders())));
            }
            rows.addAll(destination.rows(section));
        });
        return rows;
    }

    private List<Property.Order> soilOrders() {
        List<Property.Order> orders = new ArrayList<>();
        Function<Soils, Runnable> take = read -> () -> soils = read;
        orders.add(new Property.Order(
                Messages.FROM_FILE,
                () -> TableSource.choose(Messages.MATERIALS, TableSource.PATTERNS)
                        .map(path -> Soils.of(
                                Text.of(String.valueOf(path.getFileName())),
                                SourceFile.read(path, Optional.empty(), Ui.locale()),
                                ""))
                        .map(take)));
        sheets().stream()
                .filter(other -> !other.equals(sheet))
                .forEach(other -> orders.add(new Property.Order(
                        Messages.FROM_SHEET.with(other),
                        () -> file.map(read -> Soils.of(Messages.FROM_SHEET.with(other), read, other))
                                .map(take))));
        if (soils != Soils.NONE) {
            orders.add(new Property.Order(Messages.NONE, () -> Optional.of(take.apply(Soils.NONE))));
        }
        return orders;
    }

    private void offerRoles(IMenuManager menu, History history) {
        menu.add(Ui.action(Messages.AS_SUGGESTED, () -> history.edit(choices::forgetRoles)));
        Stream.of(Role.NONE, Role.STRATUM, Role.BASE, Role.BOUNDARY)
                .forEach(role -> menu.add(Ui.action(
                        role,
                        () -> history.edit(() -> {
                            choices.forgetRoles();
                            choices.assign(Mapping.OTHERS, role);
                        }))));
    }

    private List<Grid.Row> layerRows() {
        return attempt.layers().stream()
                .limit(MOST_LAYERS)
                .map(layer -> new Grid.Row(
                        layer.name(),
                        List.of(
                                Property.fixed(
                                        Messages.LAYER,
                                        Text.of(layer.name()),
                                        Property.Tone.faintIf(layer.role() == Role.NONE)),
                                Destination.choice(
                                        Messages.ROLE,
                                        List.of(Role.values()),
                                        role -> role,
                                        layer.role(),
                                        role -> choices.assign(layer.name(), role)),
                                Property.fixed(
                                        Messages.LINES, Text.of(String.valueOf(layer.lines())), Property.Tone.FAINT))))
                .toList();
    }

    private List<Grid.Row> materialRows() {
        return attempt.source().orElseThrow().materials().stream()
                .map(material -> new Grid.Row(
                        material.getName(),
                        List.of(
                                Property.fixed(Messages.MATERIAL, Text.of(material.getName()), Property.Tone.PLAIN),
                                amount("γ", new Amount(material.getGamma(), Unit.KN_PER_M3)),
                                amount("c", new Amount(material.getC(), Unit.KPA)),
                                amount("φ", new Amount(material.getPhi(), Unit.DEGREE)))))
                .toList();
    }

    private static Property amount(String symbol, Amount amount) {
        return Property.fixed(Text.of(symbol), amount, Property.Tone.PLAIN);
    }

    private void pick(Point place, double reach) {
        attempt.source()
                .ifPresent(source -> choices.pick(
                        source,
                        attempt.lines().stream()
                                .flatMap(trace -> trace.lines().stream())
                                .flatMap(List::stream)
                                .filter(vertex -> vertex.distanceTo(place) <= reach)
                                .min(Comparator.comparingDouble(place::distanceTo))));
        refresh();
    }

    private void paint(GC gc, Viewport view) {
        if (attempt.layers().isEmpty()) {
            return;
        }
        SectionPicture picture = attempt.picture();
        PicturePainter.paint(gc, picture.draw(view).marks());
        Viewport.Margins frame = picture.frame(view.width());
        gc.setClipping((int) frame.left(), 0, (int) view.width(), (int) (view.height() - frame.bottom()));
        Set<String> leftOut = attempt.layers().stream()
                .filter(layer -> layer.role() == Role.NONE)
                .map(Survey.Layer::name)
                .collect(Collectors.toSet());
        List<Picture.Mark> marks = new ArrayList<>(List.of(
                lines(view, leftOut::contains, new Picture.Pen(Colours.HELPER, 1, true)),
                lines(view, layer -> !leftOut.contains(layer), Picture.Pen.solid(Colours.STRUCTURE, 0.7)),
                lines(view, selected::equals, Picture.Pen.solid(Colours.SELECTION, 2.5))));
        attempt.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .flatMap(finding -> finding.point().stream())
                .forEach(place -> marks.add(Preview.ring(view.toPixels(place), Colours.SLIP)));
        attempt.source()
                .flatMap(choices::picked)
                .ifPresent(place -> marks.add(Preview.ring(view.toPixels(place), Colours.WATER)));
        PicturePainter.paint(gc, marks);
    }

    private Picture.Mark lines(Viewport view, Predicate<String> layers, Picture.Pen pen) {
        return new Picture.Net(
                attempt.lines().stream()
                        .filter(trace -> layers.test(trace.layer()))
                        .flatMap(trace -> trace.lines().stream())
                        .map(view::toPixels)
                        .toList(),
                pen);
    }
}
