package org.scarp.kit;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;

/**
 * How a method did in one aspect.
 *
 * @param tried how many things were compared; with none, the aspect is neither passed nor failed
 */
public record Mark(Aspect aspect, int tried, List<Text> faults) {
    private static final int MOST_FAULTS = 5;

    /** Keeps the first few faults that differ. */
    static Mark of(Aspect aspect, int tried, Stream<Text> faults) {
        Set<String> seen = new HashSet<>();
        return new Mark(
                aspect,
                tried,
                faults.filter(fault -> seen.add(fault.in(Locale.ENGLISH)))
                        .limit(MOST_FAULTS)
                        .toList());
    }

    public boolean failed() {
        return !faults.isEmpty();
    }

    /** Its key is {@code passed}, {@code failed} or {@code not-checked}. */
    public Phrase outcome() {
        return failed() ? Messages.FAILED : tried == 0 ? Messages.NOT_CHECKED : Messages.PASSED;
    }
}
