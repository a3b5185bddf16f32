package org.scarp.report.document;

import java.util.List;
import java.util.Locale;
import org.scarp.api.text.Translations;

/** What a report says, in one language and one system of units. Writers add nothing but the layout. */
public record Report(Locale locale, String title, String firm, List<Block> blocks) {
    /** The blocks of one type, in order. */
    public <T> List<T> all(Class<T> type) {
        return blocks.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** The tables that have a number. */
    public List<Block.Grid> tables() {
        return all(Block.Grid.class).stream().filter(grid -> grid.number() > 0).toList();
    }

    public String language() {
        return Translations.isRussian(locale) ? "ru" : "en";
    }
}
