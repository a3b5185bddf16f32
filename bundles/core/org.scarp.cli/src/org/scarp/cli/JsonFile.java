package org.scarp.cli;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.scarp.api.result.Refusal;
import org.scarp.model.file.FileProblem;
import org.scarp.model.file.TextDecoder;
import org.scarp.model.file.UserFiles;

/** Reads a user's JSON file strictly: one object, in which no key comes twice. */
final class JsonFile {
    private static final Pattern LINE = Pattern.compile("line (\\d+)");
    private static final int DEEPEST = 16;
    private static final TypeAdapter<JsonElement> ELEMENTS = new Gson().getAdapter(JsonElement.class);

    private JsonFile() {}

    /** @throws Refusal with the file and line */
    static JsonObject read(String name) {
        try (JsonReader reader =
                new JsonReader(new StringReader(TextDecoder.decode(UserFiles.read(UserFiles.path(name)))))) {
            reader.setStrictness(Strictness.STRICT);
            reader.setNestingLimit(DEEPEST);
            JsonObject object = object(reader, name);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException(reader.toString());
            }
            return object;
        } catch (FileProblem e) {
            throw Refusal.invalidInput(Json.located(e, name));
        } catch (IOException | IllegalStateException e) {
            throw Refusal.invalidInput(Messages.NOT_JSON, name, line(e.toString()));
        }
    }

    private static JsonObject object(JsonReader reader, String name) throws IOException {
        JsonObject object = new JsonObject();
        reader.beginObject();
        while (reader.hasNext()) {
            String key = reader.nextName();
            if (object.has(key)) {
                throw Refusal.invalidInput(Messages.JSON_KEY_TWICE, name, line(reader.toString()), key);
            }
            object.add(key, value(reader, name));
        }
        reader.endObject();
        return object;
    }

    private static JsonElement value(JsonReader reader, String name) throws IOException {
        if (reader.peek() == JsonToken.BEGIN_OBJECT) {
            return object(reader, name);
        }
        if (reader.peek() != JsonToken.BEGIN_ARRAY) {
            return ELEMENTS.read(reader);
        }
        JsonArray array = new JsonArray();
        reader.beginArray();
        while (reader.hasNext()) {
            array.add(value(reader, name));
        }
        reader.endArray();
        return array;
    }

    /** Gson gives its place only in its messages. */
    private static String line(String message) {
        Matcher line = LINE.matcher(message);
        return line.find() ? line.group(1) : "1";
    }
}
