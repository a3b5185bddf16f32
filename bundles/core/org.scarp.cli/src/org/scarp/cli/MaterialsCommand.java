package org.scarp.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.scarp.api.material.CatalogueEntry;
import org.scarp.api.value.Unit;
import org.scarp.engine.registry.CatalogueRegistry;

/** {@code scarp materials}: searches the catalogues. */
record MaterialsCommand(Terminal terminal) {
    ExitStatus run(List<String> words) {
        CatalogueRegistry registry = CatalogueRegistry.discover();
        registry.problems().forEach(problem -> terminal.complain(problem.message()));
        List<CatalogueRegistry.Item> found = registry.search(String.join(" ", words));
        if (found.isEmpty()) {
            terminal.print("{0}", Messages.NO_MATERIALS);
        } else {
            terminal.printColumns(
                    "",
                    Stream.concat(
                                    Stream.of(CatalogueRegistry.headings()),
                                    found.stream().map(CatalogueRegistry.Item::cells))
                            .toList());
            found.stream()
                    .map(CatalogueRegistry.Item::provenance)
                    .distinct()
                    .forEach(source -> terminal.print("\n{0}", source));
        }
        terminal.printJson(() -> Json.array(found, this::json));
        return ExitStatus.DONE;
    }

    private JsonElement json(CatalogueRegistry.Item item) {
        JsonObject json = new JsonObject();
        json.addProperty("name", item.entry().name().in(terminal.locale()));
        json.addProperty("details", item.entry().details().in(terminal.locale()));
        json.addProperty("catalogue", item.catalogue().in(terminal.locale()));
        json.addProperty("source", item.provenance().source().in(terminal.locale()));
        json.add("gamma", span(item.entry().gamma(), Unit.KN_PER_M3));
        json.add("c", span(item.entry().c(), Unit.KPA));
        json.add("phi", span(item.entry().phi(), Unit.DEGREE));
        return json;
    }

    private static JsonElement span(Optional<CatalogueEntry.Span> span, Unit unit) {
        if (span.isEmpty()) {
            return JsonNull.INSTANCE;
        }
        JsonObject json = new JsonObject();
        json.addProperty("min", span.get().min());
        json.addProperty("max", span.get().max());
        json.addProperty("unit", unit.symbol());
        return json;
    }
}
