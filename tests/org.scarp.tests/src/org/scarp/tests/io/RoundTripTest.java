package org.scarp.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.text.Translations;
import org.scarp.drawing.CadDrawings;
import org.scarp.drawing.Dxf;
import org.scarp.drawing.SectionPicture;
import org.scarp.drawing.Traces;
import org.scarp.examples.Examples;
import org.scarp.io.dxf.Drawing;
import org.scarp.io.dxf.Trace;
import org.scarp.io.section.Mapping;
import org.scarp.io.section.Source;
import org.scarp.model.Outline;
import org.scarp.model.Project;
import org.scarp.model.Section;
import org.scarp.model.Stratum;
import org.scarp.model.file.FileProblem;
import org.scarp.model.support.Elements;
import org.scarp.model.support.Labels;
import org.scarp.model.support.Scene;
import org.scarp.tests.Slope;

/** What Scarp exports as DXF comes back with the same names and coordinates. */
class RoundTripTest {

    @ParameterizedTest
    @ValueSource(strings = {"khosta", "road-cut", "weak-seam", "dam-seepage", "excavation"})
    void anExampleKeepsItsStrataAndWaterInBothLanguages(String name) throws FileProblem {
        for (Locale locale : List.of(Locale.ENGLISH, Translations.RUSSIAN)) {
            Project project = Examples.open(Examples.PREFIX + name, locale).project();
            Section section = project.getSections().get(0);
            Made back = Made.of(Source.of(exported(section, locale)), Mapping.DEFAULT);
            Project shown = EcoreUtil.copy(project);
            List<Stratum> last = Scene.of(shown.getSections().get(0)).strata();
            shown.getSections().get(0).getStrata().retainAll(last);
            last.forEach(stratum -> stratum.setName(""));
            assertEquals(new Made(shown, List.of()).areas(), back.areas());
            assertEquals(water(section), water(back.section()));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Суглинок", "=1+1", "<b>", "Clay, soft", "50%% ^ \\U+0041"})
    void namesAndSurveyCoordinatesComeBackExactly(String name) {
        Slope slope = Slope.simple(10, 25).line(18, 0, 30.123456, -1, 48, 10).transformed(1, 7_500_000, 1200);
        slope.material().setName(name);
        Drawing drawing = exported(slope.section, Translations.RUSSIAN);
        assertEquals(
                new Trace(name, List.of(Traces.closed(Elements.points(slope.lastStratum()))), false),
                Dxfs.traces(drawing).get(0));
        assertEquals(Elements.points((Outline) slope.surface()), Elements.points((Outline)
                Made.of(Source.of(drawing), Mapping.DEFAULT)
                        .section()
                        .getSurfaces()
                        .get(0)));
    }

    private static Drawing exported(Section section, Locale locale) {
        return Dxfs.read(Dxf.of(
                CadDrawings.of(new SectionPicture(Scene.of(section), section.getSurfaces(), List.of(), locale))));
    }

    private static Map<String, List<Point>> water(Section section) {
        return section.getWaterLines().stream().collect(Collectors.toMap(Labels::name, Elements::points));
    }
}
