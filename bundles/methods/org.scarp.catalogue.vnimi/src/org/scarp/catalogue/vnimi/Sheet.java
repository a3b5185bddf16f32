package org.scarp.catalogue.vnimi;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scarp.api.material.CatalogueEntry;
import org.scarp.api.text.Phrase;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;
import org.scarp.api.value.Unit;

/**
 * A row of one of the tables beside this class. An empty cell is absent or illegible, and no minimum means "less than".
 */
record Sheet(Map<String, String> cells) {
    static List<Sheet> read(String name) {
        try (InputStream in = Sheet.class.getResourceAsStream(name + ".csv")) {
            List<String[]> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split(";", -1))
                    .toList();
            String[] columns = lines.get(0);
            return lines.stream()
                    .skip(1)
                    .map(line -> new Sheet(IntStream.range(0, columns.length)
                            .boxed()
                            .collect(Collectors.toMap(i -> columns[i], i -> line[i]))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String cell(String column) {
        return Objects.requireNonNull(cells.get(column), column);
    }

    /** The column, or in Russian its twin. */
    Text text(String column) {
        return locale -> cell(Translations.isRussian(locale) ? column + "Ru" : column);
    }

    /** The two columns of a range, times a factor. */
    Optional<CatalogueEntry.Span> span(String column, double factor) {
        String min = cell(column + "Min");
        return Optional.of(cell(column + "Max"))
                .filter(max -> !max.isEmpty())
                .map(max -> new CatalogueEntry.Span(
                        min.isEmpty() ? 0 : factor * Double.parseDouble(min), factor * Double.parseDouble(max)));
    }

    /** A sentence about a range, if the row has it. */
    Text tell(Phrase sentence, String column) {
        return span(column, 1)
                .map(span -> sentence.with(Text.format(
                        span.min() == span.max() ? "{0}" : cell(column + "Min").isEmpty() ? "< {1}" : "{0}–{1}",
                        span.min(),
                        span.max())))
                .orElse(Text.EMPTY);
    }

    CatalogueEntry entry(Text name, Optional<CatalogueEntry.Span> cohesion, Text... details) {
        return new CatalogueEntry(
                name,
                Text.join(
                        " ",
                        Stream.of(details)
                                .filter(detail -> !detail.equals(Text.EMPTY))
                                .toList()),
                cells.containsKey("densityMax") ? span("density", Unit.TF_PER_M3.size()) : Optional.empty(),
                cohesion,
                span("phi", 1));
    }
}
