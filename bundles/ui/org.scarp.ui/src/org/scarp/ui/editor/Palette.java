package org.scarp.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;

/** The tools by name, in rows that shrink to fit. GEF's own palette has no Russian, and needs twice the height. */
final class Palette extends Canvas {
    private static final int LEAST_ROW = 17;
    private static final int MOST_ROW = 25;
    private static final int GAP = 5;
    private static final int TEXT_LEFT = 27;

    private final Toolbox toolbox;
    private Optional<Toolbox.Entry> hovered = Optional.empty();
    private Toolbox.Entry current = Toolbox.SELECT;
    private int scrolled;

    Palette(Composite parent, Toolbox toolbox, Consumer<Toolbox.Entry> choose) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.toolbox = toolbox;
        setBackground(Ui.colour(Colours.PANEL));
        setFont(Ui.font(9, false));
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseUp, event -> entryAt(event.y).ifPresent(choose));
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
        gc.dispose();
        return new org.eclipse.swt.graphics.Point(TEXT_LEFT + widest + 8, LEAST_ROW);
    }

    void refresh() {
        if (!current.equals(toolbox.current())) {
            current = toolbox.current();
            redraw();
        }
    }

    private void paint(GC gc) {
        int width = getClientArea().width;
        gc.setForeground(Ui.colour(Colours.GRID));
        gc.drawLine(width - 1, 0, width - 1, getClientArea().height);
        for (Toolbox.Entry entry : Toolbox.ENTRIES) {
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
    }

    private void hover(Optional<Toolbox.Entry> entry) {
        if (!entry.equals(hovered)) {
            hovered = entry;
            setToolTipText(entry.map(tool -> Ui.label(tool.hint())).orElse(""));
            redraw();
        }
    }

    private void scrollTo(int pixels) {
        int bottom = top(Toolbox.ENTRIES.get(Toolbox.ENTRIES.size() - 1)) + scrolled + rowHeight();
        scrolled = Math.max(0, Math.min(pixels, bottom - getClientArea().height));
        redraw();
    }

    private Optional<Toolbox.Entry> entryAt(int y) {
        return Toolbox.ENTRIES.stream()
                .filter(entry -> y >= top(entry) && y < top(entry) + rowHeight())
                .findFirst();
    }

    private int top(Toolbox.Entry entry) {
        int index = Toolbox.ENTRIES.indexOf(entry);
        return 3 - scrolled + index * rowHeight() + GAP * groups(index + 1);
    }

    private int rowHeight() {
        int count = Toolbox.ENTRIES.size();
        return Math.max(LEAST_ROW, Math.min(MOST_ROW, (getClientArea().height - 4 - GAP * groups(count)) / count));
    }

    private static int groups(int firstEntries) {
        return (int) Toolbox.ENTRIES.stream()
                .limit(firstEntries)
                .filter(Toolbox.Entry::startsGroup)
                .count();
    }
}
