package org.scarp.api.template;

import java.util.List;
import org.scarp.api.input.Arguments;
import org.scarp.api.input.Parameter;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Text;

/** Makes a new project from a few values. One instance serves all threads, so it keeps no state. */
public interface Template {
    Text name();

    /** What it makes, and what it assumes. */
    Text summary();

    /** Defaults are starting values for the user to replace; with them, the wizard shows a preview at once. */
    List<Parameter<?>> parameters();

    /** What it recommends for these values. The wizard shows it under the preview. */
    default Text advice(Arguments arguments) {
        return Text.EMPTY;
    }

    /**
     * Adds the elements of the project.
     *
     * @throws Refusal if the values do not fit together
     */
    void build(Arguments arguments, Draft project);
}
