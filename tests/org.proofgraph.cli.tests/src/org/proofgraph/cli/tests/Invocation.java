package org.proofgraph.cli.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.proofgraph.cli.Main;

/** A finished run of the command line. */
record Invocation(int status, String out, String err) {

    static Invocation of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status =
                Main.run(out, err, Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(status, text(out), text(err));
    }

    private static String text(ByteArrayOutputStream stream) {
        return stream.toString(StandardCharsets.UTF_8).replace("\r\n", "\n");
    }

    List<JsonObject> json() {
        return out.lines()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    /** A field of each JSON line. */
    List<String> field(String name) {
        return json().stream()
                .map(object -> object.get(name))
                .map(value -> value.isJsonPrimitive() ? value.getAsString() : value.toString())
                .toList();
    }
}
