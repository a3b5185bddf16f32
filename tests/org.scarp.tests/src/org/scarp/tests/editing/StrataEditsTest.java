package org.scarp.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.editing.Removal;
import org.scarp.editing.Shape;
import org.scarp.editing.VertexEdits;
import org.scarp.model.Element;
import org.scarp.model.Stratum;
import org.scarp.model.Vertex;
import org.scarp.model.WaterLine;
import org.scarp.tests.Slope;

/** Areas are sums of rectangles and triangles. The plain slope has 70 · 10 + 20 · 10 / 2 + 30 · 10 = 1100 m². */
class StrataEditsTest {
    private final Drawing drawing = new Drawing(Slope.simple(10, 25));

    @Test
    void theFirstGroundMakesAStratumOfTheUnusedMaterial() {
        drawing.slope.section.getStrata().clear();
        assertEquals("needs-ground", drawing.refusal(Shape.WATER, 0, 0, 5, 0));
        drawing.draw(Shape.GROUND, 70, 10, 40, 10, 20, 0, 0, 0);
        assertEquals(1100, drawing.area(drawing.slope.material()), 1e-9);
        assertEquals(Slope.simple(10, 25).factor("lem.bishop"), drawing.factor(), 1e-9);
    }

    @Test
    void aLayerLineRunsToTheSidesAndChangesNoFactor() {
        double before = drawing.factor();
        Stratum layer = (Stratum) drawing.draw(Shape.LAYER, 35, 4, 50, 4);
        drawing.assertSound();
        assertEquals(1100, drawing.area(), 1e-9);
        assertEquals(30 * 6 + 12 * 6 / 2, drawing.area(drawing.slope.material()), 1e-9);
        assertEquals("Soil 2", layer.getMaterial().getName());
        assertEquals(before, drawing.factor(), 0.003);
    }

    @Test
    void aLayerPinchesOutOnTheOneBelow() {
        Stratum lower = (Stratum) drawing.draw(Shape.LAYER, 0, -5, 70, -5);
        Stratum wedge = (Stratum) drawing.draw(Shape.LAYER, 0, -6, 70, 1);
        drawing.assertSound();
        assertEquals(350, Drawing.area(lower), 1e-9);
        assertEquals(60 * 6 / 2, Drawing.area(wedge), 1e-9);
    }

    @Test
    void aLensCutsItsHostInTwoAndDeletingItHealsThem() {
        Stratum lens = (Stratum) drawing.draw(Shape.POLYGON, 30, -2, 40, -4, 50, -2, 40, 0);
        drawing.assertSound();
        assertEquals(40, Drawing.area(lens), 1e-9);
        assertEquals(1060, drawing.area(drawing.slope.material()), 1e-9);
        Removal.remove(drawing.target(), lens);
        assertEquals(1, drawing.slope.section.getStrata().size());
        assertEquals(1100, drawing.area(), 1e-9);
    }

    @Test
    void aBermIsAddedAndCutAwayAgain() {
        Element berm = drawing.draw(Shape.POLYGON, 10, 0, 14, 2, 24, 2, 20, 0);
        drawing.assertSound();
        assertEquals(1120, drawing.area(), 1e-9);
        Removal.remove(drawing.target(), berm);
        assertEquals(1100, drawing.area(), 1e-9);
    }

    @Test
    void aNewGroundCutsFillsAndWidens() {
        drawing.draw(Shape.LAYER, 0, -5, 70, -5);
        drawing.draw(Shape.GROUND, 20, 0, 50, 10);
        assertEquals(1050, drawing.area(), 0.02);
        drawing.draw(Shape.GROUND, 55, 10, 57, 12, 60, 12);
        assertEquals(1058, drawing.area(), 0.02);
        drawing.draw(Shape.GROUND, 65, 10, 80, 10);
        assertEquals(1258, drawing.area(), 0.02);
        drawing.assertSound();
        assertEquals(350, drawing.area(drawing.slope.project.getMaterials().get(1)), 1e-9);
    }

    @Test
    void linesThatMakeNoSenseAreRefused() {
        assertEquals("runs-back", drawing.refusal(Shape.GROUND, 0, 0, 10, 1, 5, 2, 30, 2));
        assertEquals("misses-strata", drawing.refusal(Shape.LAYER, 0, 20, 70, 20));
        assertEquals("not-a-polygon", drawing.refusal(Shape.POLYGON, 0, 0, 5, 5, 5, 0, 0, 5));
        assertEquals("nothing-left", drawing.refusal(Shape.GROUND, -5, -20, 90, -20));
        assertEquals("needs-points", drawing.refusal(Shape.ANCHOR, 30, 5, 30, 5));
    }

    @Test
    void sharedVerticesAreAddedMovedAndDeletedTogether() {
        Stratum layer = (Stratum) drawing.draw(Shape.LAYER, 0, 4, 70, 4);
        Vertex added = VertexEdits.insert(layer, new Point(50, 4.2));
        VertexEdits.move(added, new Point(50, 6));
        drawing.assertSound();
        assertEquals(216 - 42, drawing.area(drawing.slope.material()), 1e-9);
        Removal.remove(drawing.target(), added);
        assertEquals(216, drawing.area(drawing.slope.material()), 1e-9);
        assertEquals(1100, drawing.area(), 1e-9);
        assertEquals(
                "junction",
                assertThrows(Refusal.class, () -> Removal.remove(drawing.target(), drawing.vertex(28, 4)))
                        .finding()
                        .key());
    }

    @Test
    void aWaterLineOfOneStratumFollowsItsPiecesAndGoesWithIt() {
        Stratum aquifer = (Stratum) drawing.draw(Shape.LAYER, 0, -5, 70, -5);
        WaterLine line = (WaterLine) drawing.draw(Shape.WATER, 0, -1, 70, -1);
        line.getStrata().add(aquifer);
        drawing.draw(Shape.POLYGON, 30, -7, 40, -8, 50, -7, 40, -6);
        assertEquals(3, line.getStrata().size());
        while (!line.getStrata().isEmpty() && line.eContainer() != null) {
            Removal.remove(drawing.target(), line.getStrata().get(0));
        }
        assertEquals(List.of(), drawing.slope.scenario.getWater());
    }

    /** Whatever is drawn inside the ground, near the origin or in survey coordinates, tiles the same area. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 7_500_000.125})
    void randomLayersAndLensesLeaveNoGapOrOverlap(double shift) {
        Random random = new Random(4);
        for (int trial = 0; trial < 25; trial++) {
            Drawing sheet = new Drawing(Slope.simple(10, 25).transformed(1, shift, 0));
            for (int step = 0; step < 4; step++) {
                double x = shift + 10 + random.nextInt(400) / 10.0;
                double y = -8 + random.nextInt(50) / 10.0;
                if (random.nextBoolean()) {
                    sheet.draw(
                            Shape.LAYER,
                            x - 5,
                            y,
                            x + 5,
                            y + random.nextInt(40) / 10.0,
                            x + 15,
                            y + random.nextInt(90) / 10.0);
                } else {
                    sheet.draw(Shape.POLYGON, x, y, x + 6.3, y - 1.1, x + 11, y + 0.4, x + 4.7, y + 1.9);
                }
                sheet.assertSound();
                assertEquals(1100, sheet.area(), 0.2);
            }
        }
    }
}
