package org.scarp.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scarp.report.formula.Formula;
import org.scarp.report.layout.FormulaLines;

class FormulaTest {
    /** Each formula with its reading: f(a; b) is a fraction, r(a) a root, and _{} and ^{} are scripts. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            K = Rm / Tm                        # K=f(R_{m}; T_{m})
            m = cos α + sin α tan φ / K        # m=cos α+f(sin α tan φ; K)
            K = Σ (R + T′) η / Σ T η           # K=f(Σ (R+T′) η; Σ T η)
            S = Σ c l / cos α                  # S=Σ f(c l; cos α)
            s = √(Σ (x − m)² / (n − 1))        # s=r(Σ f((x−m)^{2}; n−1))
            I = ∫ |∇h| ds / L                  # I=∫ f(|∇h| ds; L)
            |a − b| / |c|                      # f(|a−b|; |c|)
            Ea = γ h² tan²(45° − φ/2) / 2      # E_{a}=f(γ h^{2} tan^{2}(45°−φ/2); 2)
            K / [K]                            # f(K; [K])
            1,5 · 2 / 3 · 4 / (−5)             # f(1,5·2; 3)·f(4; −5)
            r = (q / P)^(1 / (λ − 1))          # r=(f(q; P))^{f(1; λ−1)}
            e^−x + σ′n + σ_c + Q₊ + XL + AB    # e^{−x}+σ′_{n}+σ_{c}+Q_{+}+X_{L}+AB
            v² / 2g + tanφ + Δh1 / 10 kN/m³    # f(v^{2}; 2g)+tan φ+f(Δh_{1}; 10 kN/m³)
            Pmax / Pd,i + E∞ + f(x1,y)         # f(P_{max}; P_{d,i})+E_{∞}+f(x_{1},y)
            Π a / b                            # Π a/b
            a / b c                            # a/b c
            1 / 2 γ H²                         # 1/2 γ H^{2}
            Σ a / Σ b · c                      # Σ a/Σ b·c
            max τ / σ                          # max f(τ; σ)
            """)
    void isReadAsAnEngineerWouldAndKeepsASlashThatHasTwoReadings(String plain, String expected) {
        assertEquals(expected, shown(Formula.read(plain).orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a = (b", "a = b]", "x^", "a $ b", "√", "a\nb"})
    void whatIsNotUnderstoodStaysPlain(String plain) {
        assertEquals(Optional.empty(), Formula.read(plain));
    }

    @Test
    void deepNestingStaysPlain() {
        assertEquals(Optional.empty(), Formula.read("(".repeat(1500) + "1" + ")".repeat(1500)));
    }

    @Test
    void typesettingAndBreakingKeepTheValue() {
        Random random = new Random(11);
        int broken = 0;
        for (int i = 0; i < 300; i++) {
            String plain = expression(random, 3);
            Formula formula = Formula.read(plain).orElseThrow();
            double expected = new Arithmetic(plain).sum();
            List<Formula> lines = FormulaLines.of(formula, 10, 200);
            broken += lines.size() > 1 ? 1 : 0;
            for (Formula typeset : List.of(formula, lines.isEmpty() ? formula : new Formula.Row(lines))) {
                assertEquals(expected, new Arithmetic(linear(typeset)).sum(), 1e-9 * Math.abs(expected), plain);
            }
        }
        assertTrue(broken > 100);
    }

    @Test
    void anyTextIsReadOrLeftPlain() {
        Random random = new Random(12);
        String signs = "ab1 2 ()[]|//·^_²₁√Σ−=,′*Δ.°";
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            String plain = random.ints(1 + random.nextInt(9), 0, signs.length())
                    .mapToObj(index -> signs.substring(index, index + 1))
                    .collect(Collectors.joining());
            Optional<Formula> formula = Formula.read(plain);
            if (formula.isPresent()) {
                read++;
                assertEquals(
                        plain.replaceAll("[^abΣΔ]", ""), shown(formula.get()).replaceAll("[^abΣΔ]", ""), plain);
                assertFalse(FormulaLines.of(formula.get(), 10, 400).isEmpty(), plain);
            }
        }
        assertTrue(read > 1000);
    }

    private static String expression(Random random, int depth) {
        StringBuilder text = new StringBuilder();
        for (int i = random.nextInt(4); i >= 0; i--) {
            text.append(
                    depth > 0 && random.nextBoolean()
                            ? "(" + expression(random, depth - 1) + ")"
                            : 1 + random.nextInt(900) + "." + (1 + random.nextInt(99)));
            text.append(
                    i == 0
                            ? ""
                            : List.of(" + ", " − ", " · ", " / ", " / ", "/").get(random.nextInt(6)));
        }
        return text.toString();
    }

    /** Every fraction in brackets of its own. */
    private static String linear(Formula formula) {
        return written(formula, "((%s)/(%s))").replace('[', '(').replace(']', ')');
    }

    private static String shown(Formula formula) {
        return written(formula, "f(%s; %s)");
    }

    private static String written(Formula formula, String fractions) {
        Function<Formula, String> inner = part -> written(part, fractions);
        if (formula instanceof Formula.Token token) {
            return token.text();
        }
        if (formula instanceof Formula.Fraction fraction) {
            return fractions.formatted(inner.apply(fraction.numerator()), inner.apply(fraction.denominator()));
        }
        if (formula instanceof Formula.Root root) {
            return "r(" + inner.apply(root.body()) + ")";
        }
        if (formula instanceof Formula.Scripts scripts) {
            return inner.apply(scripts.base())
                    + scripts.below()
                            .map(inner)
                            .map(below -> "_{" + below + "}")
                            .orElse("")
                    + scripts.above()
                            .map(inner)
                            .map(above -> "^{" + above + "}")
                            .orElse("");
        }
        return formula instanceof Formula.Brackets brackets
                ? brackets.open() + inner.apply(brackets.body()) + brackets.close()
                : formula.parts().stream().map(inner).collect(Collectors.joining());
    }
}
