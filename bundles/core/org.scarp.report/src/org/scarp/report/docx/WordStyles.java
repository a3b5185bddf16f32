package org.scarp.report.docx;

import java.util.Locale;
import org.scarp.report.document.Block;
import org.scarp.report.document.Report;
import org.scarp.report.layout.Paper;

/** The styles of a report, which a firm can change in Word to restyle all of it. */
final class WordStyles {
    private static final String BOLD = "<w:b/>";
    private static final String KEEP = "<w:keepNext/>";
    private static final String CENTRE = "<w:jc w:val=\"center\"/>";
    private static final String QUIET =
            WordXml.format("<w:color w:val=\"%06X\"/>", Paper.QUIET) + WordXml.size(Paper.SMALL_SIZE);

    private final StringBuilder styles = new StringBuilder();

    private WordStyles() {}

    static byte[] of(Report report) {
        WordStyles sheet = new WordStyles();
        sheet.styles.append(WordXml.format(
                "<w:docDefaults><w:rPrDefault><w:rPr>"
                        + "<w:rFonts w:ascii=\"Arial\" w:hAnsi=\"Arial\" w:cs=\"Arial\"/>%s"
                        + "<w:lang w:val=\"%s\"/></w:rPr></w:rPrDefault></w:docDefaults>"
                        + "<w:style w:type=\"paragraph\" w:default=\"1\" w:styleId=\"Normal\">"
                        + "<w:name w:val=\"Normal\"/>"
                        + "<w:pPr><w:widowControl/></w:pPr></w:style>",
                WordXml.size(Paper.TEXT_SIZE), report.language().equals("ru") ? "ru-RU" : "en-GB"));
        sheet.addHeadings();
        sheet.addText();
        return WordXml.part("w:styles", sheet.styles.toString());
    }

    static String of(Block.Tone tone) {
        return tone == Block.Tone.PLAIN
                ? "BodyText"
                : tone.name().charAt(0) + tone.name().substring(1).toLowerCase(Locale.ROOT);
    }

    private void addHeadings() {
        add("Firm", "Firm", spacing(10, 0) + CENTRE, BOLD + WordXml.size(13));
        add("Subtitle", "Subtitle", spacing(12, 0) + CENTRE, WordXml.size(13));
        add("Title", "Title", KEEP + spacing(12, 6) + CENTRE, BOLD + WordXml.size(Paper.HEADING_SIZES.get(0)));
        for (int level = 1; level <= 3; level++) {
            add(
                    "Heading" + level,
                    "heading " + level,
                    KEEP + spacing(22 - 4 * level, 4) + "<w:outlineLvl w:val=\"" + (level - 1) + "\"/>",
                    BOLD + WordXml.size(Paper.HEADING_SIZES.get(level)));
        }
        add("TOCHeading", "TOC Heading", KEEP + spacing(12, 4), BOLD + WordXml.size(Paper.HEADING_SIZES.get(1)));
        add("TOC1", "toc 1", tab("dot") + spacing(6, 0), BOLD);
        add("TOC2", "toc 2", tab("dot") + spacing(2, 0) + indent(), "");
    }

    private void addText() {
        add("BodyText", "Body Text", spacing(5, 0), "");
        add("Quiet", "Quiet", spacing(4, 0), QUIET);
        for (Block.Tone tone : Block.Tone.values()) {
            if (tone.isBoxed()) {
                add(
                        of(tone),
                        of(tone),
                        WordXml.format(
                                        "<w:keepLines/><w:pBdr>"
                                                + "<w:left w:val=\"single\" w:sz=\"24\" w:space=\"6\""
                                                + " w:color=\"%06X\"/>"
                                                + "</w:pBdr><w:shd w:val=\"clear\" w:color=\"auto\" w:fill=\"%06X\"/>",
                                        tone.edge(), tone.tint())
                                + spacing(6, 6)
                                + "<w:ind w:left=\"180\"/>",
                        (tone.isBold() ? BOLD : "") + WordXml.size(9));
            }
        }
        add("Figure", "Figure", KEEP + spacing(12, 2) + CENTRE, "");
        add("Caption", "caption", "<w:keepLines/>" + spacing(0, 4) + CENTRE, BOLD + WordXml.size(9));
        add("TableCaption", "Table Caption", KEEP + spacing(11, 3), BOLD + WordXml.size(9));
        add("TableText", "Table Text", spacing(1.5, 1.5), WordXml.size(9));
        add("TableHeading", "Table Heading", KEEP + spacing(1.5, 1.5) + CENTRE, BOLD + WordXml.size(9));
        add("Step", "Step", KEEP + tab("none") + spacing(8, 0), WordXml.size(9.5));
        add("Source", "Source", KEEP + "<w:jc w:val=\"right\"/>", QUIET);
        add("Formula", "Formula", spacing(3, 0) + indent(), WordXml.size(11));
        add(
                "Footer",
                "footer",
                WordXml.format(
                                "<w:pBdr><w:top w:val=\"single\" w:sz=\"4\" w:space=\"4\" w:color=\"%06X\"/></w:pBdr>",
                                Paper.RULE)
                        + tab("none"),
                QUIET);
    }

    private void add(String id, String name, String paragraph, String run) {
        styles.append(WordXml.format(
                "<w:style w:type=\"paragraph\" w:styleId=\"%s\"><w:name w:val=\"%s\"/><w:basedOn w:val=\"Normal\"/>"
                        + "<w:qFormat/><w:pPr>%s</w:pPr><w:rPr>%s</w:rPr></w:style>",
                id, name, paragraph, run));
    }

    static String spacing(double before, double after) {
        return WordXml.format(
                "<w:spacing w:before=\"%d\" w:after=\"%d\"/>", WordXml.twips(before), WordXml.twips(after));
    }

    private static String indent() {
        return "<w:ind w:left=\"" + WordXml.twips(Paper.INDENT) + "\"/>";
    }

    private static String tab(String leader) {
        return WordXml.format(
                "<w:tabs><w:tab w:val=\"right\" w:leader=\"%s\" w:pos=\"%d\"/></w:tabs>",
                leader, WordXml.twips(Paper.TEXT_WIDTH));
    }
}
