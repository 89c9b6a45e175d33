package org.proofgraph.lsp.tests;

import static org.proofgraph.lsp.tests.Client.at;
import static org.proofgraph.lsp.tests.Client.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A text that is open in the editor, with a cursor, written ‸. */
record Buffer(Client client, String uri, String marked) {
    static Buffer open(Client client, String uri, String marked) throws IOException {
        Buffer buffer = new Buffer(client, uri, marked);
        client.tell(
                "textDocument/didOpen",
                json(
                        "{textDocument: {uri: '%s', languageId: 'proof', version: 1, text: %s}}",
                        uri, new JsonPrimitive(buffer.text())));
        return buffer;
    }

    String text() {
        return marked.replace("‸", "");
    }

    /** About the cursor. */
    JsonObject request(String method, String moreParams) throws IOException {
        return client.response(ask(method, moreParams));
    }

    JsonElement result(String method) throws IOException {
        return at(request(method, ""), "result");
    }

    int ask(String method, String moreParams) throws IOException {
        String[] lines = marked.substring(0, Math.max(0, marked.indexOf('‸'))).split("\r?\n", -1);
        JsonElement cursor = json("{line: %d, character: %d}", lines.length - 1, lines[lines.length - 1].length());
        return client.ask(
                "textDocument/" + method,
                json(
                        "{textDocument: {uri: '%s'}, position: %2$s, range: {start: %2$s, end: %2$s}%3$s}",
                        uri, cursor, moreParams));
    }

    void tell(String method) throws IOException {
        client.tell("textDocument/" + method, json("{textDocument: {uri: '%s'}}", uri));
    }

    void change(int version, String changes) throws IOException {
        client.tell(
                "textDocument/didChange",
                json("{textDocument: {uri: '%s', version: %d}, contentChanges: [%s]}", uri, version, changes));
    }

    /** The parameters of the next diagnostics that are published for it. */
    JsonElement published() throws IOException {
        return at(
                client.await(
                        message -> new JsonPrimitive("textDocument/publishDiagnostics").equals(message.get("method"))
                                && at(message, "params.uri").getAsString().equals(uri)),
                "params");
    }

    List<String> problemCodes() throws IOException {
        return Client.each(at(published(), "diagnostics"), "code");
    }

    String in(JsonElement range) {
        return text().substring(offset(at(range, "start")), offset(at(range, "end")));
    }

    /** @param edits a list of text edits, or a workspace edit of this buffer alone */
    String after(JsonElement edits) {
        List<JsonElement> sorted = new ArrayList<>((edits.isJsonArray()
                        ? edits
                        : at(edits, "changes").getAsJsonObject().get(uri))
                .getAsJsonArray()
                .asList());
        sorted.sort(Comparator.comparing(edit -> offset(at(edit, "range.start"))));
        Collections.reverse(sorted);
        StringBuilder result = new StringBuilder(text());
        sorted.forEach(edit -> result.replace(
                offset(at(edit, "range.start")),
                offset(at(edit, "range.end")),
                at(edit, "newText").getAsString()));
        return result.toString();
    }

    private int offset(JsonElement position) {
        int start = 0;
        for (int line = at(position, "line").getAsInt(); line > 0; line--) {
            start = text().indexOf('\n', start) + 1;
        }
        return start + at(position, "character").getAsInt();
    }
}
