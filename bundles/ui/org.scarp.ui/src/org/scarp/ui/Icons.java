package org.scarp.ui;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Display;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.drawing.Hatching;
import org.scarp.drawing.Picture;
import org.scarp.engine.registry.MethodEntry;
import org.scarp.model.Analysis;
import org.scarp.model.Anchor;
import org.scarp.model.Background;
import org.scarp.model.Barrier;
import org.scarp.model.Bolts;
import org.scarp.model.CircleSearch;
import org.scarp.model.ConstantSupport;
import org.scarp.model.Correlation;
import org.scarp.model.Cutoff;
import org.scarp.model.DistributedLoad;
import org.scarp.model.Drain;
import org.scarp.model.Element;
import org.scarp.model.FluxLine;
import org.scarp.model.Geomaterial;
import org.scarp.model.Geosynthetic;
import org.scarp.model.GridSearch;
import org.scarp.model.Hatch;
import org.scarp.model.HeadLine;
import org.scarp.model.Membrane;
import org.scarp.model.MeshZone;
import org.scarp.model.Nail;
import org.scarp.model.NoncircularSearch;
import org.scarp.model.Opening;
import org.scarp.model.PileRow;
import org.scarp.model.PointLoad;
import org.scarp.model.Project;
import org.scarp.model.RandomVariable;
import org.scarp.model.Ring;
import org.scarp.model.RockMass;
import org.scarp.model.Scenario;
import org.scarp.model.Section;
import org.scarp.model.SeepageFace;
import org.scarp.model.SlipCircle;
import org.scarp.model.SlipLine;
import org.scarp.model.Stage;
import org.scarp.model.SteelSets;
import org.scarp.model.Stratum;
import org.scarp.model.TensionCrack;
import org.scarp.model.Wall;
import org.scarp.model.WaterLine;
import org.scarp.model.WeakContact;
import org.scarp.model.YieldingSupport;
import org.scarp.model.support.Labels;
import org.scarp.ui.widgets.PicturePainter;

/** The icon and the name by which an element is listed. */
public final class Icons {
    private static final int SIZE = 16;
    private static final Map<Class<?>, String> BY_KIND = Map.ofEntries(
            Map.entry(Section.class, "ground"),
            Map.entry(Stage.class, "stage"),
            Map.entry(Background.class, "scan"),
            Map.entry(WaterLine.class, "water"),
            Map.entry(TensionCrack.class, "crack"),
            Map.entry(WeakContact.class, "contact"),
            Map.entry(DistributedLoad.class, "strip-load"),
            Map.entry(PointLoad.class, "point-load"),
            Map.entry(PileRow.class, "piles"),
            Map.entry(Wall.class, "wall"),
            Map.entry(Anchor.class, "anchor"),
            Map.entry(Nail.class, "nail"),
            Map.entry(Geosynthetic.class, "geosynthetic"),
            Map.entry(Barrier.class, "barrier"),
            Map.entry(HeadLine.class, "head"),
            Map.entry(FluxLine.class, "flux"),
            Map.entry(SeepageFace.class, "seepage-face"),
            Map.entry(Drain.class, "drain"),
            Map.entry(Cutoff.class, "cutoff"),
            Map.entry(Membrane.class, "membrane"),
            Map.entry(MeshZone.class, "mesh-zone"),
            Map.entry(SlipLine.class, "slip-line"),
            Map.entry(NoncircularSearch.class, "slip-line"),
            Map.entry(SlipCircle.class, "slip-circle"),
            Map.entry(CircleSearch.class, "slip-circle"),
            Map.entry(GridSearch.class, "grid"),
            Map.entry(RockMass.class, "rock-mass"),
            Map.entry(Opening.class, "opening"),
            Map.entry(Ring.class, "ring"),
            Map.entry(Bolts.class, "bolts"),
            Map.entry(SteelSets.class, "steel-sets"),
            Map.entry(YieldingSupport.class, "yielding-support"),
            Map.entry(ConstantSupport.class, "constant-support"),
            Map.entry(Scenario.class, "scenario"),
            Map.entry(RandomVariable.class, "scatter"),
            Map.entry(Correlation.class, "scatter"),
            Map.entry(Analysis.class, "analysis"));

    private Icons() {}

    /** A shared image. */
    public static Image of(EObject object) {
        if (object instanceof Geomaterial || object instanceof Stratum) {
            Geomaterial material = object instanceof Stratum stratum ? stratum.getMaterial() : (Geomaterial) object;
            int colour = Colours.of(material);
            Hatch hatch = Hatching.of(material);
            List<Point> box = List.of(
                    new Point(0, 0), new Point(SIZE - 1, 0), new Point(SIZE - 1, SIZE - 1), new Point(0, SIZE - 1));
            return Ui.image(
                    hatch + "." + colour,
                    () -> new Image(
                            Display.getCurrent(),
                            (gc, width, height) -> PicturePainter.paint(
                                    gc,
                                    List.of(new Picture.Fill(box, colour, hatch, Picture.Pen.solid(Colours.FAINT, 1)))),
                            SIZE,
                            SIZE));
        }
        return Ui.image(BY_KIND.entrySet().stream()
                .filter(kind -> kind.getKey().isInstance(object))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("scarp"));
    }

    /** An analysis without a name goes by its method's, and by its scenario's or opening's if there are several. */
    public static Text name(Element element) {
        if (!(element instanceof Analysis analysis) || !analysis.getName().isBlank()) {
            return Text.of(Labels.name(element));
        }
        if (analysis.getOpening() != null
                && analysis.eContainer() instanceof Project all
                && all.getOpenings().size() > 1) {
            return Text.format("{0} · {1}", methodName(analysis), Labels.name(analysis.getOpening()));
        }
        return analysis.getScenario() != null
                        && analysis.eContainer() instanceof Project project
                        && project.getScenarios().size() > 1
                ? Text.format("{0} · {1}", methodName(analysis), Labels.name(analysis.getScenario()))
                : methodName(analysis);
    }

    public static Text methodName(Analysis analysis) {
        return Session.ENGINE
                .methods()
                .find(analysis.getMethod())
                .map(MethodEntry::name)
                .orElseGet(() -> Text.of(analysis.getMethod()));
    }
}
