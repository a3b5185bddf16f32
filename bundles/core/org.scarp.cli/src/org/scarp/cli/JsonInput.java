package org.scarp.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.scarp.api.result.Refusal;

/**
 * Reads the file of {@code --input}: one object from key to value. A value is a number, a string that may carry a unit,
 * a boolean, {@code {"value": 14, "unit": "tf/m2"}}, or an array of rows, each an array or an object.
 */
final class JsonInput {
    private JsonInput() {}

    /** The values as they would be typed. */
    static List<Map.Entry<String, String>> read(String name) {
        return JsonFile.read(name).entrySet().stream()
                .map(field -> Map.entry(
                        field.getKey(),
                        field.getValue() instanceof JsonArray rows
                                ? table(field.getKey(), rows)
                                : scalar(field.getKey(), field.getValue())))
                .toList();
    }

    private static String table(String key, JsonArray rows) {
        List<String> columns = rows.asList().stream()
                .filter(JsonElement::isJsonObject)
                .flatMap(row -> row.getAsJsonObject().keySet().stream())
                .distinct()
                .toList();
        // Every cell ends with a tab, so that a row of one cell is not split at its spaces.
        StringBuilder table = new StringBuilder();
        columns.forEach(column -> table.append(column).append('\t'));
        for (JsonElement row : rows) {
            if (row.isJsonObject() == columns.isEmpty()) {
                throw Refusal.invalidInput(Messages.BAD_JSON_VALUE, key);
            }
            List<JsonElement> cells = row instanceof JsonObject named
                    ? columns.stream()
                            .map(column -> named.has(column) ? named.get(column) : JsonNull.INSTANCE)
                            .toList()
                    : row instanceof JsonArray listed ? listed.asList() : List.of(row);
            table.append('\n');
            cells.forEach(cell -> table.append(scalar(key, cell).replaceAll("[\\t\\r\\n|]", " "))
                    .append('\t'));
        }
        return table.toString();
    }

    private static String scalar(String key, JsonElement value) {
        if (value instanceof JsonObject amount && amount.keySet().equals(Set.of("value", "unit"))) {
            return scalar(key, amount.get("value")) + " " + scalar(key, amount.get("unit"));
        }
        if (!value.isJsonNull() && !value.isJsonPrimitive()) {
            throw Refusal.invalidInput(Messages.BAD_JSON_VALUE, key);
        }
        return value.isJsonNull() ? "" : value.getAsString();
    }
}
