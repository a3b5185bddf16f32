package org.scarp.tests.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.scarp.api.text.Translations;
import org.scarp.drawing.CadDrawings;
import org.scarp.drawing.Dxf;
import org.scarp.drawing.SectionPicture;
import org.scarp.model.support.Scene;
import org.scarp.tests.Slope;

/** The group codes are those of Autodesk's DXF reference. */
class DxfWriterTest {
    private record Group(int code, String value) {}

    @Test
    void aStratumKeepsItsSurveyCoordinatesOnItsMaterialsLayer() {
        Slope slope = Slope.simple(10, 25).water(0, -1, 70, 5).transformed(1, 7_500_000.125, 1200);
        slope.material().setName("Суглинок");
        List<List<Group>> lines = records(slope, "LWPOLYLINE");
        assertEquals(List.of("Суглинок"), values(lines.get(0), 8));
        assertEquals(List.of("1"), values(lines.get(0), 70));
        assertEquals(
                List.of("7500000.125", "7500020.125", "7500040.125", "7500070.125", "7500070.125", "7500000.125"),
                values(lines.get(0), 10));
        assertEquals(List.of("1200", "1200", "1210", "1210", "1190", "1190"), values(lines.get(0), 20));
        assertEquals(List.of("0"), values(lines.get(1), 70));
        assertEquals(List.of("1199", "1205"), values(lines.get(1), 20));
    }

    @Test
    void layerNamesAreLegalAndDistinctAndKeepTheTrueNameAsTheirDescription() {
        Slope slope = new Slope();
        for (String name : List.of("=1+1", "<b>", "_B_", "0", "clay, soft", "a\n  0\nEOF", "\\U+0041 100%%d")) {
            slope.stratum(20, 10, 25, 0, 0, 1, 0, 1, 1)
                    .lastStratum()
                    .getMaterial()
                    .setName(name);
        }
        List<List<Group>> layers = records(slope, "LAYER");
        assertEquals(
                List.of("0", "_1+1", "_b_", "_B_ (2)", "0 (2)", "clay soft", "a_  0_EOF", "_U+0041 100%%d"),
                layers.stream().map(layer -> values(layer, 2).get(0)).toList());
        assertEquals(List.of("", "=1+1"), values(layers.get(1), 1000));
        assertEquals(List.of("", "\\U+005CU+0041 100%%d"), values(layers.get(7), 1000));
        assertEquals(1, records(slope, "EOF").size());
    }

    @Test
    void handlesAreUniqueAndBelowTheSeed() {
        List<Long> handles = groups(Slope.khosta()).stream()
                .filter(group -> group.code == 5 || group.code == 105)
                .map(group -> Long.parseLong(group.value, 16))
                .toList();
        assertEquals(handles.size(), Set.copyOf(handles).size());
        assertEquals(handles.get(0), Collections.max(handles));
    }

    private static List<String> values(List<Group> groups, int code) {
        return groups.stream()
                .filter(group -> group.code == code)
                .map(Group::value)
                .toList();
    }

    private static List<List<Group>> records(Slope slope, String type) {
        List<List<Group>> records = new ArrayList<>();
        for (Group group : groups(slope)) {
            if (group.code == 0) {
                records.add(new ArrayList<>());
            }
            records.get(records.size() - 1).add(group);
        }
        return records.stream()
                .filter(groups -> groups.get(0).value.equals(type))
                .toList();
    }

    private static List<Group> groups(Slope slope) {
        byte[] dxf = Dxf.of(CadDrawings.of(
                new SectionPicture(Scene.of(slope.section), List.of(), List.of(), Translations.RUSSIAN)));
        List<String> lines = new String(dxf, StandardCharsets.UTF_8).lines().toList();
        return IntStream.range(0, lines.size() / 2)
                .mapToObj(i -> new Group(Integer.parseInt(lines.get(2 * i).strip()), lines.get(2 * i + 1)))
                .toList();
    }
}
