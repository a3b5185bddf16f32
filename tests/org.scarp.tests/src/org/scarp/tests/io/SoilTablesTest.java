package org.scarp.tests.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.model.Material;
import org.scarp.model.support.Elements;
import org.scarp.tests.Results;

class SoilTablesTest {
    private static final String HEADING = "borehole;x;collar;depth;soil\n";

    /** Trapezia between two boreholes 20 m apart: 2 and 4 m of loam over 8 and 10 m of clay. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADING + "A;0;100;2;Loam\nA;0;100;10;Clay\nB;20;104;4;Loam\nB;20;104;14;Clay",
                "Hole ID,Chainage (m),Ground level,From,To,Lithology\nB,20,104,0,1,Loam\n,,,1,4,loam\n"
                        + ",,,4,14,Clay\nA,0,100,0,2,Loam\n,,,2,10,Clay",
                "Скв.;Расстояние;Отметка устья;Мощность, см;Грунт\n1;2;3;4;5\n1;0;100\n;;;200;Loam\n;;;800;Clay\n"
                        + "2;20;104\n;;;400;Loam\n;;;1000;Clay",
                "well;x;top elevation;bottom elevation;material\nA;0;100;98;Loam\nA;0;98;90;Clay\nB;20;104;100;"
                        + "Loam\nB;20;100;90;Clay",
                "x;collar;bottom;soil\n0;100;98;Loam\n;;90;Clay\n20;104;100;Loam\n;;90;Clay"
            })
    void logsInAnyUsualFormGiveTheSameStrata(String table) {
        Made made = Made.pasted(table);
        assertEquals(Map.of("Loam", 60.0, "Clay", 180.0), made.areas());
        assertEquals(List.of(), made.warnings());
    }

    @Test
    void aLensThinsOutButABedUnderAShortBoreholeDoesNot() {
        Made made = Made.pasted(
                HEADING + "A;0;10;6;Loam\n;;;10;Rock\nB;10;10;2;Loam\n;;;3;Peat\nC;20;10;6;Loam\n;;;10;Rock");
        assertEquals(Map.of("Loam", 80.0, "Peat", 40.0, "Rock", 80.0), made.areas());
        assertEquals("Rock", made.at(10, 3.9));
    }

    @Test
    void randomLogsAreHonouredAtEveryBorehole() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            StringBuilder table = new StringBuilder(HEADING);
            Map<Point, String> logged = new HashMap<>();
            for (int hole = 0; hole < 4; hole++) {
                int collar = 100 + random.nextInt(8);
                int depth = 0;
                for (int bed = random.nextInt(5); bed >= 0; bed--) {
                    String soil = "Soil" + "ABCD".charAt(random.nextInt(4));
                    int thickness = 1 + random.nextInt(4);
                    logged.put(
                            new Point(30 * hole + (hole == 0 ? 0.001 : -0.001), collar - depth - thickness / 2.0),
                            soil);
                    depth += thickness;
                    table.append("%d;%d;%d;%d;%s\n".formatted(hole, 30 * hole, collar, depth, soil));
                }
            }
            Made made = Made.pasted(table.toString());
            logged.forEach((point, soil) -> assertEquals(soil, made.at(point.x(), point.y()), table::toString));
            assertTrue(
                    Set.of("repeats", "replace-each-other").containsAll(made.warnings()), table + "" + made.warnings());
        }
    }

    @ParameterizedTest
    @CsvSource({"water depth, 1, 3", "Отметка УГВ, 99, 101", "water, 1, 3", "water level, 99, 101"})
    void waterIsADepthOrAnElevation(String heading, int first, int second) {
        Made made = Made.pasted(
                HEADING.strip() + ";" + heading + "\nA;0;100;9;Loam;" + first + "\nB;20;104;9;Loam;" + second);
        assertEquals(
                Dxfs.points(0, 99, 20, 101),
                Elements.points(made.section().getWaterLines().get(0)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "hole;x;collar;depth;soil|A;0;100;5;Loam|A;0;100;4;Clay|B;9;100;5;Loam # Row 3",
                "hole;x;collar;from;to;soil|A;0;100;0;2;Loam|A;0;100;3;4;Clay|B;9;100;0;5;"
                        + "Loam # not the base of the one above",
                "hole;x;collar;depth;soil|A;0;100;2;Loam|A;0;101;4;Clay|B;9;100;5;Loam # differs from 100",
                "hole;x;collar;depth;soil|A;0;100;2;Loam # two boreholes",
                "hole;x;collar;depth;soil|A;0;100;2;Loam|B;0;100;2;Loam # both at x = 0",
                "hole;x;depth;soil|A;0;2;Loam|B;9;2;Loam # elevation of the collar",
                "hole;x;y;collar;depth;soil|A;0;0;100;2;Loam|B;9;7;100;2;Loam # distance",
                "hole;x;collar;bottom;soil|A;0;10;2;Loam|B;9;10;3;Loam # depths or elevations",
                "hole;x;collar;depth;soil;water|A;0;10;9;Loam;4|B;9;10;9;Loam;3 # depths or elevations",
                "name;gamma;c|Loam;19;10 # Friction angle",
                "name;gamma;c;phi|Loam;19;;20 # Row 2",
                "name;gamma;c;phi|Loam;19;10;95 # impossible",
                "name;gamma;c;phi|Loam;19;10;20|LOAM;19;10;20 # comes twice"
            })
    void aFaultyTableIsRefused(String table, String message) {
        Results.assertMentions(
                assertThrows(Refusal.class, () -> Made.pasted(table.replace('|', '\n')))
                        .getMessage(),
                message);
    }

    /** A tonne weighs 9.80665 kN. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,gamma,c,phi,modulus\n=1+1,19.6133,25,18,12000",
                "Soil\tUnit weight (kN/m³)\tCohesion c' (kPa)\tFriction angle φ' (deg)\tE (MPa)\te\n=1+1\t"
                        + "19.6133\t25\t18\t12\t0.7",
                "Грунты\nНАИМЕНОВАНИЕ;ρ;с;φ;Е\n;г/см3;МПа;град.;МПа\n=1+1;2,0;0,025;18;12",
                "Материал;Удельный вес, тс/м3;Удельное сцепление, кПа;Угол внутреннего трения, °;"
                        + "Модуль деформации, МПа\n=1+1;2;25;18;12"
            })
    void materialsAreConvertedFromTheUnitsOfTheirHeadings(String table) {
        Material material =
                (Material) Made.pasted(table).project().getMaterials().get(0);
        assertEquals("=1+1", material.getName());
        assertEquals(
                List.of(19.6133, 25.0, 18.0, 12_000.0),
                List.of(material.getGamma(), material.getC(), material.getPhi(), material.getModulus()));
    }
}
