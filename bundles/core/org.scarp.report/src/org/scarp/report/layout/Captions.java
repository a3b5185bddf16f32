package org.scarp.report.layout;

import java.util.Locale;
import org.scarp.report.document.Block;
import org.scarp.report.document.Report;

/** The words that paging adds to a report. */
public final class Captions {
    private Captions() {}

    public static String continued(Block.Grid grid, Locale locale) {
        return Messages.CONTINUED.with(grid.number()).in(locale);
    }

    /** What stands beside the page number. */
    public static String footer(Report report) {
        return report.firm().isEmpty() ? report.title() : report.firm() + " · " + report.title();
    }
}
