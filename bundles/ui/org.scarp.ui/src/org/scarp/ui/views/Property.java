package org.scarp.ui.views;

import java.util.List;
import java.util.function.Consumer;
import org.scarp.api.text.Text;

/**
 * A row of the Properties view.
 *
 * @param value what the row shows
 * @param absent whether that is a default or a hint rather than a value that was set
 */
public record Property(Text label, Text value, boolean absent, Editor editor) {
    /** How a value is changed. The changes are run inside one undoable step. */
    public sealed interface Editor {}

    /** A text field; the change throws a {@link org.scarp.api.result.Refusal} for text that is no value. */
    public record Typed(String text, Consumer<String> change) implements Editor {}

    /** A result, which cannot be changed. */
    public record Fixed() implements Editor {}

    /** A list to choose from. */
    public record Listed(List<Choice> choices) implements Editor {}

    /** An entry of such a list. */
    public record Choice(Text label, boolean current, Runnable change) {}
}
