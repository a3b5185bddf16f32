package org.scarp.tests.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.scarp.api.method.Progress;
import org.scarp.api.result.Step;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Amount;
import org.scarp.engine.Run;
import org.scarp.examples.Examples;
import org.scarp.model.Element;
import org.scarp.model.Project;
import org.scarp.model.support.Elements;
import org.scarp.report.HtmlReport;
import org.scarp.tests.Results;
import org.scarp.tests.Slope;
import org.scarp.tests.examples.ExampleRuns;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class HtmlReportTest {
    @Test
    void holdsInputsDrawingTablesDiagramAndVerdict() throws Exception {
        String html = render(Slope.khosta().project, Locale.ENGLISH);
        Results.assertMentions(
                parse(html).getDocumentElement().getTextContent(),
                "EGE-7, plastic clay",
                "49.4",
                "Slip surface and slices",
                "Slices: forces",
                "Pressure at each section",
                "Landslide pressure along the slope",
                "not met (0.825 < 1.200)",
                "clause 5.2.13, formula (5)",
                "Reconstructed from a damaged copy");
        // The inputs, the slices, the thrust lines of two methods, the pressure on the section and its two diagrams.
        assertEquals(7, parse(html).getElementsByTagName("svg").getLength());
        assertFalse(Pattern.compile("src=|href=\"(?!#)|url\\((?!#)|@import|<script|NaN")
                .matcher(html)
                .find());
    }

    @Test
    void aRussianReportHasNoEnglishWords() throws Exception {
        for (String name : Examples.names()) {
            Document page = parse(HtmlReport.render(List.of(ExampleRuns.of(name)), Translations.RUSSIAN));
            // Symbols, subscripts and the names of functions run together in the text of a formula.
            for (String tag : List.of("math", "sub")) {
                NodeList symbols = page.getElementsByTagName(tag);
                IntStream.range(0, symbols.getLength())
                        .mapToObj(symbols::item)
                        .toList()
                        .forEach(symbol -> symbol.setTextContent(" "));
            }
            // Ids, keys, symbols and citations of foreign works stay as they are.
            String text = page.getElementsByTagName("body")
                    .item(0)
                    .getTextContent()
                    .replaceAll("[a-z]+(\\.[a-z\\d-]+)+|\\([A-Za-z]+\\)|\\w+=\\w+|Scarp|qualifier|[A-Z]max", "")
                    .replaceAll("[A-Z][a-z]+, [A-Z][A-Za-z. ]+ \\(\\d{4}\\)", "");
            assertEquals(
                    List.of(),
                    Pattern.compile("[A-Za-z][a-z]{3,}")
                            .matcher(text)
                            .results()
                            .map(MatchResult::group)
                            .distinct()
                            .toList());
        }
    }

    @Test
    void namesStayText() throws Exception {
        String name = "</text><script>alert(1)</script> & {0}";
        Project project = Slope.khosta().project;
        project.setName(name);
        project.setDescription(name);
        Elements.all(project, Element.class).forEach(element -> element.setName(name));
        project.getMaterials().get(0).setColour("\"><script>");
        Document page = parse(render(project, Locale.ENGLISH));
        assertEquals(0, page.getElementsByTagName("script").getLength());
        assertEquals(name, page.getElementsByTagName("h1").item(0).getTextContent());
    }

    /** The numbers that are put into each formula must give its result. */
    @Test
    void everyStepAddsUp() {
        Slope slope = Slope.khosta().seismic(0.05, 0.02);
        Slope.SLICE_METHODS.forEach(slope::analysis);
        slope.analysis("lem.janbu", "corrected=true");
        int checked = 0;
        for (Run run : Slope.ENGINE.run(slope.project, Progress.NONE).runs().values()) {
            for (Step step : run.result().steps()) {
                String numbers = step.substitution().in(Locale.ENGLISH);
                if (!numbers.isEmpty()) {
                    double expected = ((Amount) step.result()).value();
                    assertEquals(
                            expected,
                            new Arithmetic(numbers).sum(),
                            1e-3 * Math.abs(expected) + 1e-4,
                            step.equation(Locale.ENGLISH));
                    checked++;
                }
            }
        }
        assertTrue(checked > 30);
    }

    private static String render(Project project, Locale locale) {
        return HtmlReport.render(List.of(Slope.ENGINE.run(project, Progress.NONE)), locale);
    }

    private static Document parse(String html) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(html)));
    }
}
