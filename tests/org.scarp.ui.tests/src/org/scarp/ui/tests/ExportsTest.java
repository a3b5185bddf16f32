package org.scarp.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scarp.ui.Settings;
import org.scarp.ui.results.ResultsView;
import org.scarp.ui.widgets.Clipboards;

class ExportsTest extends WindowTest {
    @TempDir
    private Path folder;

    @Test
    void aReportTakesTheChosenFirmAndATableGoesToTheClipboardAndAFile() throws IOException {
        open("example:khosta");
        Robot.key("ctrl+r");
        Robot.focus("Report");
        Combo format = Robot.find("the format", Combo.class, combo -> combo.indexOf("PDF") >= 0);
        Robot.run(() -> format.select(format.indexOf("Web page (HTML)")));
        Robot.fill("Firm", "Geo & Co");
        Robot.chooseFile("Save the Report", folder.resolve("note"));
        Robot.await("the report", () -> Files.exists(folder.resolve("note.html")));
        assertTrue(Files.readString(folder.resolve("note.html")).contains("Geo &amp; Co"));
        assertEquals(Optional.of("Geo & Co"), Robot.get(() -> Settings.ofReport("firm")));

        Robot.focus("Scarp");
        Robot.openTab("Results");
        Point cell = Robot.cell(Robot.control(ResultsView.ID, org.eclipse.swt.widgets.Table.class), 0, 0);
        Robot.click(cell, 3);
        Stream.of("Down", "Return").forEach(Robot::key);
        Robot.await("the table", () -> Clipboards.get().contains("Ordinary method of slices\tK = 0.771"));
        Robot.click(cell, 3);
        Stream.of("End", "Return").forEach(Robot::key);
        Robot.chooseFile("Save the Table", folder.resolve("results"));
        Robot.await("the file", () -> Files.exists(folder.resolve("results.csv")));
        assertTrue(Files.readString(folder.resolve("results.csv")).contains("Ordinary method of slices,K = 0.771"));
    }
}
