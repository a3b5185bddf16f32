package org.scarp.report;

import java.util.List;
import org.scarp.api.text.Phrase;

/**
 * What a user sets for a report. A product presets each with the system property {@code scarp.report.KEY}. The logo is
 * a file or {@code platform:/plugin/BUNDLE/PATH}, and the sections are the keys of {@link Topic}s.
 */
public enum ReportOption implements Phrase {
    FIRM,
    LOGO,
    CODE,
    AUTHOR,
    CHECKER,
    APPROVER,
    SECTIONS;

    /** The value when the user gives none. */
    public String preset() {
        return System.getProperty("scarp.report." + key(), this == SECTIONS ? Topic.keys(List.of(Topic.values())) : "");
    }
}
