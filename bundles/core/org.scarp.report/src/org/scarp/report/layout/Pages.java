package org.scarp.report.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.scarp.drawing.Picture;
import org.scarp.report.document.Block;
import org.scarp.report.document.Report;

/** A report broken into pages, which are counted from 1. */
public final class Pages {
    private static final double BOTTOM = Paper.HEIGHT - Paper.MARGIN;
    /** What asks to stay together is broken all the same if it is taller than this. */
    private static final double TALLEST_GROUP = 0.85 * (BOTTOM - Paper.MARGIN);

    private final Report report;
    private final List<List<Box>> pages = new ArrayList<>();
    private final Set<Integer> titlePages = new HashSet<>();
    private final Map<String, Integer> headingPages = new HashMap<>();
    private final Map<String, Double> headingTops = new HashMap<>();
    private double top;

    public Pages(Report report) {
        this.report = report;
        BlockStrips setter = new BlockStrips(report.locale(), headingPages);
        List<Strip> strips = new ArrayList<>();
        Map<Integer, String> anchors = new HashMap<>();
        Optional<Block> previous = Optional.empty();
        for (Block block : report.blocks()) {
            if (previous.filter(before -> startsPage(before, block)).isPresent()) {
                flow(strips, anchors);
            }
            if (block instanceof Block.Heading heading) {
                anchors.put(strips.size(), heading.anchor());
            } else if (block instanceof Block.TitlePage) {
                titlePages.add(pages.size() + 1);
            }
            strips.addAll(setter.of(block));
            previous = Optional.of(block);
        }
        flow(strips, anchors);
    }

    /** A project starts on a new page, and so does what follows its title page or its contents. */
    public static boolean startsPage(Block before, Block block) {
        return block instanceof Block.TitlePage
                || block instanceof Block.Heading heading && heading.level() == 0
                || before instanceof Block.TitlePage
                || before instanceof Block.Contents;
    }

    public int count() {
        return pages.size();
    }

    public int pageOf(String anchor) {
        return headingPages.getOrDefault(anchor, 1);
    }

    /** From the top edge of its page. */
    public double topOf(String anchor) {
        return headingTops.getOrDefault(anchor, 0.0);
    }

    public void paint(int page, Surface surface) {
        pages.get(page - 1).forEach(box -> box.paint(surface, Paper.LEFT, 0));
        if (!titlePages.contains(page)) {
            Lettering footer = new Lettering(Face.REGULAR, Paper.SMALL_SIZE, Paper.QUIET);
            double y = BOTTOM + 14;
            surface.rule(Paper.LEFT, y, Paper.LEFT + Paper.TEXT_WIDTH, y, Picture.Pen.solid(Paper.RULE, 0.5));
            footer.shortened(Captions.footer(report), Paper.TEXT_WIDTH - 60)
                    .under(footer.shortened(page + " / " + count(), 60).aligned(Paper.TEXT_WIDTH, 1))
                    .paint(surface, Paper.LEFT, y + 12);
        }
    }

    /** Sets strips from a new page on, and forgets them. */
    private void flow(List<Strip> strips, Map<Integer, String> anchors) {
        turn();
        for (int i = 0; i < strips.size(); i++) {
            Strip strip = strips.get(i);
            if (top > Paper.MARGIN && top + needed(strips, i) > BOTTOM) {
                turn();
                place(strip.repeat());
            } else if (i > 0) {
                top += strip.before();
            }
            Optional.ofNullable(anchors.get(i)).ifPresent(anchor -> {
                headingPages.put(anchor, pages.size());
                headingTops.put(anchor, top);
            });
            place(strip.box());
        }
        strips.clear();
        anchors.clear();
    }

    /** The height of a strip, with that of those that it keeps if it is the first of them. */
    private static double needed(List<Strip> strips, int first) {
        double own = strips.get(first).before() + strips.get(first).box().height();
        double group = own;
        boolean leads = first == 0 || !strips.get(first - 1).keep();
        for (int i = first; leads && strips.get(i).keep() && i + 1 < strips.size(); i++) {
            group += strips.get(i + 1).before() + strips.get(i + 1).box().height();
        }
        return group > TALLEST_GROUP ? own : group;
    }

    private void turn() {
        pages.add(new ArrayList<>());
        top = Paper.MARGIN;
    }

    private void place(Box box) {
        pages.get(pages.size() - 1).add(box.moved(0, top + box.ascent()));
        top += box.height();
    }
}
