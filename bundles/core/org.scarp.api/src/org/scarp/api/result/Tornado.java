package org.scarp.api.result;

import java.util.List;
import org.scarp.api.text.Text;

/**
 * How far an answer moves when one input at a time is low or high.
 *
 * @param base the answer with every input at its own value
 */
public record Tornado(String key, Text title, Chart.Axis axis, double base, List<Bar> bars) {
    public Tornado {
        bars = List.copyOf(bars);
    }

    /** The answers with one input low and high. */
    public record Bar(Text label, double atLow, double atHigh) {}
}
