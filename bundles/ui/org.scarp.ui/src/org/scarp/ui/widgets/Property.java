package org.scarp.ui.widgets;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Control;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;
import org.scarp.drawing.Colours;
import org.scarp.ui.Ui;

/**
 * A row of a form, or a cell of a grid.
 *
 * @param value what it shows
 */
public record Property(Text label, Text value, Tone tone, Editor editor) {
    /** How a value is coloured. A default, a hint or a stale result is faint. */
    public enum Tone {
        PLAIN(Colours.INK),
        FAINT(Colours.FAINT),
        GOOD(Colours.MET),
        BAD(Colours.SLIP);

        private final int colour;

        Tone(int colour) {
            this.colour = colour;
        }

        public static Tone faintIf(boolean faint) {
            return faint ? FAINT : PLAIN;
        }

        public int colour() {
            return colour;
        }
    }

    public static Property fixed(Text label, Text value, Tone tone) {
        return new Property(label, value, tone, new Fixed());
    }

    public static Property heading(Text label) {
        return new Property(label, Text.EMPTY, Tone.PLAIN, new Heading());
    }

    /** How a value is changed. The changes are run inside one undoable step. */
    public sealed interface Editor {}

    /**
     * A text field; the change throws a {@link Refusal} for text that is no value.
     *
     * @param hint what may be typed
     * @param isLong whether it takes several lines
     */
    public record Typed(String text, Text hint, Consumer<String> change, boolean isLong) implements Editor {
        public Typed(String text, Text hint, Consumer<String> change) {
            this(text, hint, change, false);
        }
    }

    /** A button that shows the value. With several orders, it opens a menu of them. */
    public record Command(List<Order> orders) implements Editor {}

    /** A button that shows the value, and opens a menu whose orders are listed only then. */
    public record Menu(Supplier<List<Order>> orders) implements Editor {}

    /**
     * Something that a button does.
     *
     * @param prepare may ask the user, and gives the change to make, if any
     */
    public record Order(Text label, Supplier<Optional<Runnable>> prepare) {}

    /** A result, which cannot be changed. */
    public record Fixed() implements Editor {}

    /** The title of the rows below. */
    public record Heading() implements Editor {}

    /** Yes or no. */
    public record Toggle(boolean on, Consumer<Boolean> change) implements Editor {}

    /** A list, of which one entry or several are current. */
    public record Listed(List<Choice> choices) implements Editor {
        /** Opens the list at a point of a control. */
        void open(Control control, int x, int y, History history) {
            Ui.popUp(
                    control,
                    x,
                    y,
                    menu -> choices.forEach(choice ->
                            menu.add(Ui.check(choice.label(), choice.current(), on -> history.edit(choice.change())))));
        }
    }

    /** An entry of such a list. */
    public record Choice(Text label, boolean current, Runnable change) {}

    /**
     * A table, whose last row is blank for a new entry.
     *
     * @param paste replaces the whole table
     */
    public record Tabular(List<Text> headings, List<List<Property>> rows, IntConsumer delete, Consumer<String> paste)
            implements Editor {}
}
