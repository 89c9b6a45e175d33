package org.proofgraph.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.proofgraph.dsl.assist.Completion;
import org.proofgraph.dsl.assist.Proposal;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;

/** Proposals, as the protocol has them. */
final class Completions {
    private Completions() {}

    /** The list is marked incomplete, since it has only what continues the word so far. */
    static CompletionList at(Document document, Position position, boolean snippets) {
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : Completion.at(document.analysis(), document.offset(position))) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
            item.setFilterText(proposal.spelling());
            item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
            Change change = proposal.change();
            if (snippets && proposal.selection().start() < change.replacement().length()) {
                item.setInsertTextFormat(InsertTextFormat.Snippet);
                change = new Change(change.span(), snippet(change.replacement(), proposal.selection()));
            }
            item.setTextEdit(Either.forLeft(document.edit(change)));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    private static String snippet(String text, Span selection) {
        return escaped(text.substring(0, selection.start()))
                + (selection.length() == 0 ? "$1" : "${1:" + escaped(selection.in(text)) + "}")
                + escaped(text.substring(selection.end()));
    }

    private static String escaped(String text) {
        return text.replaceAll("[\\\\$}]", "\\\\$0");
    }
}
