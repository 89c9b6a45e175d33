package org.proofgraph.dsl.assist.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;

/** What one import brings. */
record Imported(Path file, List<Declared> declarations) {
    /** By the path as it is written, which holds for any later text that has the same import. */
    static Map<String, Imported> by(Analysis analysis) {
        Map<String, Imported> imports = new HashMap<>();
        for (Declaration declaration : analysis.declarations()) {
            declaration
                    .as(Definition.OfImport.class)
                    .ifPresent(found -> imports.put(
                            Tokens.significant(declaration.span().in(analysis.text()))
                                    .get(1)
                                    .text(),
                            of(found)));
        }
        return imports;
    }

    /** A declaration does not know its file, so it is told by its name and its place. */
    private static Imported of(Definition.OfImport imported) {
        Map<String, Span> places =
                imported.declarations().stream().collect(Collectors.toMap(Declaration::name, Declaration::span));
        List<Declared> declarations = new ArrayList<>();
        imported.texts()
                .forEach((file, text) -> Survey.allIn(text).stream()
                        .filter(survey -> survey.chunk()
                                .name()
                                .map(Token::text)
                                .map(places::get)
                                .filter(survey.span()::equals)
                                .isPresent())
                        .forEach(survey -> declarations.add(new Declared(survey, Optional.of(file)))));
        return new Imported(imported.file(), declarations);
    }
}
