package org.proofgraph.cli.tests;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

import org.proofgraph.cli.Main;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** A finished run of the command line. */
record Invocation(int status, String out, String err) {

    static Invocation of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Invocation(
                status, out.toString().replace("\r\n", "\n"), err.toString().replace("\r\n", "\n"));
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
