package org.proofgraph.dsl.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.proofgraph.dsl.assist.survey.Bindings;
import org.proofgraph.dsl.assist.survey.Occurrence;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Span;

/**
 * A name and where it is defined, or the path of an import and its file. A definition links to itself.
 *
 * @param file empty unless the target is in another
 * @param text the one that the target is a place in
 */
public record Link(Span source, Optional<Path> file, String text, Span target) {
    /** @param recent of this text or an earlier one; it says only what the imports bring */
    public static Optional<Link> at(String text, int offset, Analysis recent) {
        Bindings bindings = new Bindings(text, recent);
        Function<Optional<Path>, String> textOf =
                file -> file.map(recent.importedTexts()::get).orElse(text);
        return bindings.at(offset)
                .flatMap(name -> name.symbol()
                        .map(symbol -> new Link(
                                name.span(),
                                symbol.file(),
                                textOf.apply(symbol.file()),
                                symbol.definition().span())))
                .or(() -> bindings.surveyAt(offset)
                        .flatMap(Survey::path)
                        .filter(path -> path.span().covers(new Span(offset, offset)))
                        .flatMap(path -> bindings.fileOf(path)
                                .map(Optional::of)
                                .map(file -> new Link(path.span(), file, textOf.apply(file), new Span(0, 0)))));
    }

    /** An imported file is read as it is saved, but may have been edited since. */
    public Span targetIn(String edited) {
        if (edited.equals(text)) {
            return target;
        }
        List<Span> before = namesakesIn(text);
        List<Span> after = namesakesIn(edited);
        int index = Math.min(before.indexOf(target), after.size() - 1);
        return index < 0 ? new Span(0, 0) : after.get(index);
    }

    private List<Span> namesakesIn(String version) {
        return new Bindings(version)
                .all().stream()
                        .filter(each -> each.isDefinition() && each.name().equals(target.in(text)))
                        .map(Occurrence::span)
                        .toList();
    }
}
