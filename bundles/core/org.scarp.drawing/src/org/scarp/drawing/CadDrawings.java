package org.scarp.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Field;
import org.scarp.api.result.Plot;
import org.scarp.api.result.Sketch;
import org.scarp.api.text.Translations;
import org.scarp.model.Element;
import org.scarp.model.Load;
import org.scarp.model.SeepageLine;
import org.scarp.model.SlipSurface;
import org.scarp.model.Stratum;
import org.scarp.model.TensionCrack;
import org.scarp.model.WaterLine;
import org.scarp.model.WeakContact;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Ground;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;

/**
 * Sorts drawings into layers. Geometry keeps the model's own coordinates; arrows, dimensions and texts, whose size is
 * the picture's, are taken from their marks.
 */
public final class CadDrawings {
    private static final double WIDTH = 1200;
    private static final double HEIGHT = 800;
    /** CAD measures text by its capitals. */
    private static final double CAPITAL = 0.7 * Picture.FONT_SIZE;

    private final CadDrawing cad;
    private final Viewport view;
    private final Locale locale;

    private CadDrawings(boolean inMetres, Viewport view, Locale locale) {
        cad = new CadDrawing(inMetres);
        this.view = view;
        this.locale = locale;
    }

    /** A layer for each material under its name, and for each other element under its kind and name. */
    public static CadDrawing of(SectionPicture picture) {
        CadDrawings drawing = new CadDrawings(true, picture.fit(WIDTH, HEIGHT), picture.locale());
        Scene scene = picture.scene();
        Ground ground = Ground.of(scene.strata());
        for (Stratum stratum : scene.strata()) {
            drawing.cad.line(
                    Labels.name(stratum.getMaterial() == null ? stratum : stratum.getMaterial()),
                    Picture.Pen.solid(Colours.mix(Colours.of(stratum.getMaterial()), Colours.INK, 0.3), 1),
                    Traces.closed(Elements.points(stratum)));
        }
        scene.water().forEach(line -> drawing.add(line, ground));
        scene.active().forEach(element -> drawing.add(element, ground));
        picture.surfaces().forEach(surface -> drawing.add(surface, ground));
        picture.overlays().forEach(sketch -> sketch.shapes().forEach(drawing::add));
        return drawing.cad;
    }

    /** A layer for the outline, for each support and for each kind of zone. */
    public static CadDrawing of(OpeningPicture picture) {
        CadDrawings drawing = new CadDrawings(true, picture.fit(WIDTH, HEIGHT), picture.locale());
        Ground none = new Ground(List.of());
        drawing.add(picture.opening(), none);
        picture.opening().getSupports().forEach(support -> drawing.add(support, none));
        picture.overlays().forEach(sketch -> sketch.shapes().forEach(drawing::add));
        return drawing.cad;
    }

    /** A layer for each role. */
    public static CadDrawing of(Sketch sketch, Locale locale) {
        List<Point> points = sketch.shapes().stream()
                .flatMap(shape -> SketchPicture.points(shape).stream())
                .toList();
        CadDrawings drawing = new CadDrawings(
                sketch.kind() != Sketch.Kind.DIAGRAM,
                Viewport.fit(points, WIDTH, HEIGHT, new Viewport.Margins(0, 0, 0, 0)),
                locale);
        sketch.shapes().forEach(drawing::add);
        return drawing.cad;
    }

    /** A layer for each contour, named by its value, and one for the mesh if the plot shows it. */
    public static CadDrawing of(PlotPicture picture, int index, Locale locale) {
        CadDrawings drawing = new CadDrawings(true, picture.fit(WIDTH, HEIGHT), locale);
        Plot.Frame frame = picture.plot().frames().get(index);
        Field field = frame.field();
        Contours contours = new Contours(field);
        ColourScale scale = new ColourScale(
                picture.plot().frames().stream().map(Plot.Frame::field).toList(), locale);
        for (int i = 0; i < (picture.hasContours() ? scale.count() : 1); i++) {
            String layer = i == 0
                    ? Messages.OUTLINE_LAYER.in(locale)
                    : Messages.CONTOUR_LAYER.with(scale.start(i)).in(locale);
            Picture.Pen pen =
                    Picture.Pen.solid(i == 0 ? Colours.INK : Colours.mix(scale.colour(i), Colours.INK, 0.2), 1);
            contours.above(scale.level(i)).forEach(ring -> drawing.cad.line(layer, pen, ring));
        }
        if (picture.hasMesh()) {
            Trails.edges(field.mesh())
                    .forEach(edge -> drawing.cad.line(
                            Messages.MESH_LAYER.in(locale), Picture.Pen.solid(Colours.HELPER, 0.5), edge));
        }
        frame.overlay().forEach(drawing::add);
        return drawing.cad;
    }

    /** Any picture as it looks, with a layer for each pen. */
    public static CadDrawing of(Picture picture, Locale locale) {
        CadDrawings drawing = new CadDrawings(
                picture.view().isPresent(),
                picture.view().orElse(new Viewport(0, picture.height(), 1, picture.width(), picture.height())),
                locale);
        List<Picture.Pen> pens = new ArrayList<>();
        drawing.add(picture.marks(), pen -> {
            if (!pens.contains(pen)) {
                pens.add(pen);
            }
            return Messages.LINES_LAYER.with(pens.indexOf(pen) + 1).in(locale);
        });
        return drawing.cad;
    }

    private void add(Element element, Ground ground) {
        String kind = Labels.of(element.eClass()).in(locale);
        String layer =
                element.getName().isBlank() || element.getName().equals(kind) ? kind : kind + " - " + element.getName();
        if (element instanceof Load load) {
            Sheet sheet = new Sheet();
            new ElementMarks(sheet, view, ground, locale).load(load);
            add(sheet.picture(0, 0).marks(), pen -> layer);
        } else {
            Traces.of(element, ground).forEach(line -> cad.line(layer, pen(element), line));
        }
    }

    private static Picture.Pen pen(Element element) {
        if (element instanceof WaterLine) {
            return new Picture.Pen(Colours.WATER, 1.6, true);
        }
        if (element instanceof SeepageLine line) {
            return SeepageMarks.pens(line).get(0);
        }
        if (element instanceof SlipSurface) {
            return Picture.Pen.solid(Colours.SLIP, 1.5);
        }
        if (element instanceof TensionCrack) {
            return ElementMarks.CRACK;
        }
        return element instanceof WeakContact ? ElementMarks.CONTACT : Picture.Pen.solid(Colours.STRUCTURE, 2);
    }

    private void add(Sketch.Shape shape) {
        if (shape instanceof Sketch.Line line) {
            cad.line(layer(line.role()), SketchPicture.pen(line.role()), line.points());
        } else if (shape instanceof Sketch.Area area) {
            cad.line(layer(area.role()), SketchPicture.pen(area.role()), Traces.closed(area.points()));
        } else {
            String layer = shape instanceof Sketch.Arrow arrow ? layer(arrow.role()) : Messages.NOTES_LAYER.in(locale);
            Sheet sheet = new Sheet();
            SketchPicture.draw(shape, sheet, view, locale);
            add(sheet.picture(0, 0).marks(), pen -> layer);
        }
    }

    private String layer(Sketch.Role role) {
        return name(role, locale);
    }

    static String name(Sketch.Role role, Locale locale) {
        String key = role.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return Translations.find(CadDrawings.class, "org.scarp.drawing.Roles", key, locale)
                .orElse(key);
    }

    private void add(List<Picture.Mark> marks, Function<Picture.Pen, String> layers) {
        for (Picture.Mark mark : marks) {
            if (mark instanceof Picture.Stroke stroke) {
                add(List.of(stroke.points()), stroke.pen(), layers);
            } else if (mark instanceof Picture.Net net) {
                add(net.lines(), net.pen(), layers);
            } else if (mark instanceof Picture.Patch patch) {
                add(patch.rings(), patch.pen(), layers);
            } else if (mark instanceof Picture.Fill fill) {
                add(fill, layers);
            } else if (mark instanceof Picture.Caption caption) {
                cad.add(
                        Messages.TEXT_LAYER.in(locale),
                        Picture.Pen.solid(Colours.INK, 1),
                        new CadDrawing.Note(
                                metres(caption.at()), caption.text(), CAPITAL / view.scale(), caption.anchor()));
            }
        }
    }

    /** Blank paper, which a picture lays over what it hides, is left out. */
    private void add(Picture.Fill fill, Function<Picture.Pen, String> layers) {
        boolean outlined = fill.pen().width() > 0 && fill.pen().colour() != Colours.PAPER;
        Picture.Pen pen = outlined ? fill.pen() : Picture.Pen.solid(fill.colour(), 1);
        if (!outlined && fill.points().size() <= 4 && fill.colour() != Colours.PAPER) {
            cad.add(
                    layers.apply(pen),
                    pen,
                    new CadDrawing.Solid(
                            fill.points().stream().map(this::metres).toList()));
        } else {
            add(List.of(Traces.closed(fill.points())), pen, layers);
        }
    }

    private void add(List<List<Point>> lines, Picture.Pen pen, Function<Picture.Pen, String> layers) {
        if (pen.colour() != Colours.PAPER) {
            lines.forEach(line -> cad.line(
                    layers.apply(pen), pen, line.stream().map(this::metres).toList()));
        }
    }

    private Point metres(Point pixel) {
        return view.toMetres(pixel.x(), pixel.y());
    }
}
