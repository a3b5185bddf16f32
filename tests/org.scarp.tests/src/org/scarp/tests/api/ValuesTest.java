package org.scarp.tests.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.api.slices.IntersliceFunction;
import org.scarp.api.slices.Odm;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Amount;
import org.scarp.api.value.Unit;
import org.scarp.api.value.UnitSystem;

class ValuesTest {
    /** A tonne-force is 9.80665 kN by definition. */
    @Test
    void amountsInsideATextFollowTheUnitsOfTheLocale() {
        Text text = Text.format("{0}; {1}", new Amount(98.0665, Unit.KPA, 1), new Amount(2.5, Unit.METRE));
        Locale tonnes = UnitSystem.TONNE_FORCE.in(Translations.RUSSIAN);
        assertEquals("10,00 тс/м²; 2,5 м", text.in(tonnes));
        assertEquals("98,1 кПа; 2,5 м", text.in(UnitSystem.SI.in(tonnes)));
    }

    /** A tonne-force is 9.80665 kN by definition. */
    @ParameterizedTest
    @CsvSource({"tf/m2,9.80665", "ТС/м²,9.80665", "kgf/cm^2,98.0665", "mpa,1000", "кПа,1"})
    void unitsAreFoundInAnySpelling(String spelling, double kilopascals) {
        assertEquals(kilopascals, Unit.KPA.alternative(spelling).orElseThrow().convert(1, Unit.KPA), 1e-12);
    }

    @Test
    void unitsOfDifferentQuantitiesDoNotMix() {
        assertTrue(Unit.KPA.alternative("kN/m3").isEmpty());
        assertThrows(IllegalArgumentException.class, () -> Unit.KPA.convert(1, Unit.METRE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1e999", "0x10", "1d", "1.2.3", "1,200", "1 200"})
    void whatIsNotPlainlyANumberIsRefused(String text) {
        assertEquals(OptionalDouble.empty(), Numbers.parse(text, Locale.ENGLISH));
    }

    @Test
    void numbersFollowTheLanguage() {
        assertEquals(12.5, Numbers.parse(" 12,5 ", Locale.ENGLISH).orElseThrow());
        assertEquals(1.2, Numbers.parse("1,200", Translations.RUSSIAN).orElseThrow());
        assertEquals("1172,4 кН/м", new Amount(1172.4, Unit.KN_PER_M, 1).in(Translations.RUSSIAN));
        assertEquals("0.00", Numbers.fixed(-1e-9, 2, Locale.GERMAN));
        assertEquals("1–3, 7", Numbers.runs(1, 2, 3, 7));
    }

    @Test
    void exactNumbersReadBackUnchanged() {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 2000; i++) {
            double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-30, 30));
            assertEquals(
                    value,
                    Numbers.parse(Numbers.exact(value, Locale.ROOT), Locale.ROOT)
                            .orElseThrow());
        }
    }

    @Test
    void anArgumentOfATextIsNeverAPattern() {
        assertEquals("{1}$0 x", Text.format("{0} {1}", "{1}$0", "x").in(Locale.ENGLISH));
    }

    @Test
    void aNearMissShowsEnoughDecimals() {
        assertEquals("1.1996 < 1.2000", Odm.stability(1.1996, 1.2).evidence().in(Locale.ENGLISH));
    }

    @Test
    void theHalfSineIsTheSine() {
        IntStream.rangeClosed(0, 100)
                .forEach(i ->
                        assertEquals(Math.sin(Math.PI * i / 100), IntersliceFunction.HALF_SINE.at(i / 100.0), 1e-12));
    }
}
