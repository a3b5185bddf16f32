package org.scarp.tests.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Translations;
import org.scarp.editing.PointTexts;
import org.scarp.io.section.PointTable;
import org.scarp.tests.Results;

class PointTextsTest {
    private static final List<Point> POINTS = Drawing.points(12.5, 3.75, 7_500_020, -1);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "12.5\t3.75\n7500020\t-1",
                "12,5;3,75\r\n7500020;-1\r\n",
                "\ufeff12.5,3.75\r7500020,-1.0",
                "12,5  3,75\n\n 7500020 −1 \n",
                "12.5, 3.75\n7.50002e6, -1",
                "\"12,5\",\"3,75\"\n\"7500020\",\"-1\"",
                "Разрез 1\n\nХ, м\tУ, м\n12,5\t3,75\n\t\n7\u00a0500\u00a0020,0\t-1",
                "No;Y;X;note\n1;3,75;12,5;toe\n2;-1;7500020;",
                "x (m) y (m)\n12.5 3.75\n7500020 -1",
                "x\ty\nm\tm\n12.5\t3.75\t\n7500020\t-1\t",
                "\t12.5\t3.75\n\t7500020\t-1"
            })
    void ordinaryTablesReadAlikeInBothLanguages(String text) {
        assertEquals(POINTS, PointTable.pasted(text, Locale.ENGLISH));
        assertEquals(POINTS, PointTable.pasted(text, Translations.RUSSIAN));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0 0\n1 2 3",
                "0 0\n1 abc",
                "0\t0\n1,200\t3",
                "0 0\n1e9 0",
                "0 0\n12,5,3,75",
                "x y\n5",
                "\nl0 5\n1 1",
                "\nA 0 0\nB 1 1"
            })
    void aRowThatIsNoPointIsNamed(String text) {
        Results.assertMentions(
                assertThrows(Refusal.class, () -> PointTable.pasted(text, Locale.ENGLISH))
                        .getMessage(),
                "Row 2");
    }

    @Test
    void oneRussianNumberIsNotTakenForAPoint() {
        assertThrows(Refusal.class, () -> PointTable.pasted("12,5\n13,5", Translations.RUSSIAN));
        assertEquals(POINTS, PointTable.pasted(PointTexts.format(POINTS, Translations.RUSSIAN), Translations.RUSSIAN));
    }

    @Test
    void aTypedPointMayBeRelativeOrPolar() {
        Optional<Point> last = Optional.of(new Point(0.1, 1));
        assertEquals(new Point(20, 5.5), PointTexts.typed("20 5,5", last, Locale.ENGLISH));
        assertEquals(new Point(0.3, -1), PointTexts.typed("@0.2 -2", last, Locale.ENGLISH));
        assertEquals(new Point(8.76, 6), PointTexts.typed("@10<30", last, Locale.ENGLISH));
        assertThrows(Refusal.class, () -> PointTexts.typed("@1 1", Optional.empty(), Locale.ENGLISH));
    }
}
