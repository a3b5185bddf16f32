package org.scarp.verification;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.scarp.api.geometry.Point;
import org.scarp.api.result.Refusal;
import org.scarp.api.text.Numbers;
import org.scarp.api.text.Text;
import org.scarp.api.text.Translations;

/** A value in a case file, with the path by which an error names it. */
record Node(JsonElement json, String path) {
    Optional<Node> find(String key) {
        JsonElement child = object().get(key);
        return child == null || child.isJsonNull()
                ? Optional.empty()
                : Optional.of(new Node(child, path.isEmpty() ? key : path + "." + key));
    }

    /** Whether the field is there, even as null. */
    boolean has(String key) {
        return object().has(key);
    }

    /** The fields of an object, as texts. */
    List<Map.Entry<String, String>> texts() {
        return object().keySet().stream().map(key -> Map.entry(key, text(key))).toList();
    }

    /** A field that is one text, or an object of {@code en} and {@code ru}; empty if it is absent. */
    Text translated(String key) {
        return find(key)
                .map(node -> {
                    if (node.json.isJsonPrimitive()) {
                        return Text.of(node.text());
                    }
                    String english = node.only("en ru").get("en").text();
                    String russian = node.find("ru").map(Node::text).orElse(english);
                    return (Text) locale -> Translations.isRussian(locale) ? russian : english;
                })
                .orElse(Text.EMPTY);
    }

    Node get(String key) {
        return find(key)
                .orElseThrow(
                        () -> Refusal.invalidInput(Messages.MISSING_FIELD, path.isEmpty() ? key : path + "." + key));
    }

    /** Refuses any other field, since one that is passed over could change the answer. */
    Node only(String keys) {
        List<String> known = List.of(keys.split(" "));
        object().keySet().stream()
                .filter(key -> !known.contains(key))
                .findFirst()
                .ifPresent(key -> {
                    throw Refusal.invalidInput(
                            Messages.UNKNOWN_FIELD, path.isEmpty() ? key : path + "." + key, String.join(", ", known));
                });
        return this;
    }

    /** The items of an array field; none if it is absent. */
    List<Node> all(String key) {
        return find(key).map(Node::items).orElse(List.of());
    }

    List<Node> items() {
        if (!(json instanceof JsonArray array)) {
            throw wrong(Messages.A_LIST);
        }
        return IntStream.range(0, array.size())
                .mapToObj(i -> new Node(array.get(i), path + "[" + i + "]"))
                .toList();
    }

    double number() {
        return Numbers.parse(json.isJsonPrimitive() ? json.getAsString() : "", Locale.ROOT)
                .orElseThrow(() -> wrong(Messages.A_NUMBER));
    }

    double number(String key) {
        return get(key).number();
    }

    void ifNumber(String key, DoubleConsumer use) {
        find(key).ifPresent(node -> use.accept(node.number()));
    }

    String text() {
        if (!json.isJsonPrimitive()) {
            throw wrong(Messages.A_TEXT);
        }
        return json.getAsString().strip();
    }

    String text(String key) {
        return find(key).map(Node::text).orElse("");
    }

    /** A text in lower case, which must be one of those given. */
    String oneOf(String... allowed) {
        String word = text().toLowerCase(Locale.ROOT);
        if (!List.of(allowed).contains(word)) {
            throw wrong(Text.of(String.join(" | ", allowed)));
        }
        return word;
    }

    Point pair() {
        List<Node> numbers = items();
        if (numbers.size() != 2) {
            throw wrong(Messages.A_PAIR);
        }
        return new Point(numbers.get(0).number(), numbers.get(1).number());
    }

    List<Point> points() {
        return items().stream().map(Node::pair).toList();
    }

    Refusal wrong(Text expected) {
        return Refusal.invalidInput(Messages.WRONG_FIELD, path.isEmpty() ? "$" : path, expected);
    }

    private JsonObject object() {
        if (!(json instanceof JsonObject object)) {
            throw wrong(Messages.AN_OBJECT);
        }
        return object;
    }
}
