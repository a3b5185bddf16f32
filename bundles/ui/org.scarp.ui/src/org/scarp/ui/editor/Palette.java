package org.scarp.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;

/** The tools by name, on two pages of rows that shrink to fit. GEF's palette has no Russian, and is twice as high. */
final class Palette extends Canvas {
    private static final int LEAST_ROW = 16;
    private static final int TABS = 20;
    private static final List<Text> PAGES = List.of(Messages.SECTION_TOOLS, Messages.SEEPAGE_TOOLS);
    private static final int MOST_ROW = 25;
    private static final int GAP = 5;
    private static final int TEXT_LEFT = 27;

    private final Toolbox toolbox;
    private Optional<Toolbox.Entry> hovered = Optional.empty();
    private Toolbox.Entry current = Toolbox.SELECT;
    private int scrolled;
    private int page;
    private int secondTab;
    private boolean ofOpening;

    Palette(Composite parent, Toolbox toolbox, Consumer<Toolbox.Entry> choose) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.toolbox = toolbox;
        setBackground(Ui.colour(Colours.PANEL));
        setFont(Ui.font(9, false));
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseUp, event -> {
            entryAt(event.y).ifPresent(choose);
            if (event.y < TABS && !ofOpening) {
                page = event.x < secondTab ? 0 : 1;
                scrollTo(0);
            }
        });
        addListener(SWT.MouseMove, event -> hover(entryAt(event.y)));
        addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        addListener(SWT.MouseVerticalWheel, event -> scrollTo(scrolled - event.count * LEAST_ROW / 2));
        addListener(SWT.Resize, event -> scrollTo(scrolled));
    }

    @Override
    public org.eclipse.swt.graphics.Point computeSize(int widthHint, int heightHint, boolean changed) {
        GC gc = new GC(this);
        int widest = Toolbox.ENTRIES.stream()
                .mapToInt(entry -> gc.stringExtent(Ui.text(entry.label())).x)
                .max()
                .orElse(0);
        int tabs = PAGES.stream()
                .mapToInt(name -> gc.stringExtent(Ui.text(name)).x + 10)
                .sum();
        gc.dispose();
        return new org.eclipse.swt.graphics.Point(Math.max(tabs, TEXT_LEFT + widest + 8), LEAST_ROW);
    }

    /** A tool in hand is put down when a section gives way to an opening, or the other way round. */
    void refresh(boolean showsOpening) {
        if (ofOpening != showsOpening) {
            ofOpening = showsOpening;
            toolbox.loadDefaultTool();
            scrollTo(0);
        }
        if (!current.equals(toolbox.current())) {
            current = toolbox.current();
            redraw();
        }
    }

    private void paint(GC gc) {
        int width = getClientArea().width;
        gc.setForeground(Ui.colour(Colours.GRID));
        gc.drawLine(width - 1, 0, width - 1, getClientArea().height);
        for (Toolbox.Entry entry : entries()) {
            int top = top(entry);
            if (entry.startsGroup()) {
                gc.setForeground(Ui.colour(Colours.mix(Colours.GRID, Colours.FAINT, 0.15)));
                gc.drawLine(6, top - 3, width - 7, top - 3);
            }
            if (entry.equals(current) || hovered.equals(Optional.of(entry))) {
                gc.setBackground(Ui.colour(entry.equals(current) ? Colours.HIGHLIGHT : Colours.GRID));
                gc.fillRoundRectangle(2, top, width - 5, rowHeight(), 5, 5);
            }
            gc.drawImage(Ui.image(entry.label().key()), 6, top + (rowHeight() - 16) / 2);
            gc.setForeground(Ui.colour(Colours.INK));
            gc.drawString(
                    Ui.text(entry.label()),
                    TEXT_LEFT,
                    top + (rowHeight() - gc.getFontMetrics().getHeight()) / 2,
                    true);
        }
        if (ofOpening) {
            gc.setForeground(Ui.colour(Colours.FAINT));
            gc.drawString(
                    Ui.text(Messages.OPENING_TOOLS),
                    6,
                    (TABS - gc.getFontMetrics().getHeight()) / 2,
                    true);
        } else {
            paintTabs(gc, width - 1);
        }
    }

    private void paintTabs(GC gc, int width) {
        int[] names = PAGES.stream()
                .mapToInt(name -> gc.stringExtent(Ui.text(name)).x)
                .toArray();
        secondTab = (width + names[0] - names[1]) / 2;
        for (int i = 0; i < names.length; i++) {
            int left = i == 0 ? 0 : secondTab;
            int room = i == 0 ? secondTab : width - secondTab;
            gc.setBackground(Ui.colour(i == page ? Colours.PANEL : Colours.GRID));
            gc.fillRectangle(left, 0, room, TABS);
            gc.setBackground(Ui.colour(i == page ? Colours.WATER : Colours.GRID));
            gc.fillRectangle(left, TABS - 2, room, 2);
            gc.setForeground(Ui.colour(i == page ? Colours.INK : Colours.FAINT));
            gc.drawString(
                    Ui.text(PAGES.get(i)),
                    left + (room - names[i]) / 2,
                    (TABS - 2 - gc.getFontMetrics().getHeight()) / 2,
                    true);
        }
    }

    private List<Toolbox.Entry> entries() {
        return ofOpening
                ? Toolbox.OF_OPENING
                : Toolbox.ENTRIES.stream().filter(entry -> entry.isOn(page)).toList();
    }

    private void hover(Optional<Toolbox.Entry> entry) {
        if (!entry.equals(hovered)) {
            hovered = entry;
            setToolTipText(entry.map(tool -> Ui.label(tool.hint())).orElse(""));
            redraw();
        }
    }

    private void scrollTo(int pixels) {
        int bottom = top(entries().get(entries().size() - 1)) + scrolled + rowHeight();
        scrolled = Math.max(0, Math.min(pixels, bottom - getClientArea().height));
        redraw();
    }

    private Optional<Toolbox.Entry> entryAt(int y) {
        return entries().stream()
                .filter(entry -> y >= TABS && y >= top(entry) && y < top(entry) + rowHeight())
                .findFirst();
    }

    private int top(Toolbox.Entry entry) {
        int index = entries().indexOf(entry);
        return TABS + 2 - scrolled + index * rowHeight() + GAP * groups(index + 1);
    }

    private int rowHeight() {
        int count = entries().size();
        return Math.max(
                LEAST_ROW, Math.min(MOST_ROW, (getClientArea().height - TABS - 3 - GAP * groups(count)) / count));
    }

    private int groups(int firstEntries) {
        return (int) entries().stream()
                .limit(firstEntries)
                .filter(Toolbox.Entry::startsGroup)
                .count();
    }
}
