package org.proofgraph.dsl.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.ConnectiveTable;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.dsl.syntax.DeclarationChunk;
import org.proofgraph.logic.ProblemCode;

/**
 * The declarations of an earlier text that need not be checked again: those whose words are the same, and whose every
 * name still means what it did. Rules, strategies, scripts and imports depend on more, and are always checked.
 */
final class UnchangedDeclarations {
    static final UnchangedDeclarations NOTHING = new UnchangedDeclarations(new Analysis("", List.of()));

    /** The wording of these depends on the rest of the file. */
    private static final Set<ProblemCode> ABOUT_NAMES = Set.of(
            ProblemCode.SYNTAX,
            ProblemCode.UNKNOWN_NAME,
            ProblemCode.DUPLICATE_NAME,
            ProblemCode.USES_INVALID,
            ProblemCode.CYCLE,
            ProblemCode.LIMIT);

    private final Map<String, Declaration> byText = new HashMap<>();
    private final Map<String, Meaning> meanings = new HashMap<>();

    private final Map<String, Meaning> spellings = new HashMap<>();

    /** @param offset from where on the name has had it */
    private record Meaning(Declaration declaration, int offset) {}

    UnchangedDeclarations(Analysis earlier) {
        for (Declaration declaration : earlier.declarations()) {
            boolean selfContained = declaration.drawing().isPresent()
                    || declaration.as(Definition.OfSignature.class).isPresent()
                    || declaration.as(Definition.OfAxiom.class).isPresent()
                    || declaration.as(Definition.OfConnective.class).isPresent();
            if (selfContained
                    && declaration.problems().stream().noneMatch(problem -> ABOUT_NAMES.contains(problem.code()))) {
                byText.putIfAbsent(declaration.span().in(earlier.text()), declaration);
            }
            for (Declaration named : declaration
                    .as(Definition.OfImport.class)
                    .map(Definition.OfImport::declarations)
                    .orElse(List.of(declaration))) {
                Meaning meaning = new Meaning(named, declaration.span().end());
                meanings.putIfAbsent(named.name(), meaning);
                named.validAs(Definition.OfConnective.class)
                        .ifPresent(declared -> ConnectiveTable.spellingsOf(declared.connective())
                                .forEach(spelling -> spellings.putIfAbsent(spelling, meaning)));
            }
        }
    }

    /** @param scope what is above the chunk now */
    Optional<Declaration> of(DeclarationChunk chunk, String text, Scope scope) {
        return Optional.ofNullable(byText.get(chunk.span().in(text)))
                .filter(old -> chunk.tokens().stream().allMatch(token -> meansTheSame(token.text(), old, scope)))
                .map(old -> old.shifted(chunk.span().start() - old.span().start()));
    }

    /** A word may be a name or a connective, and a text in quotes may be about to declare one. */
    private boolean meansTheSame(String word, Declaration user, Scope scope) {
        String spelling = word.startsWith("\"") ? word.replace("\"", "") : word;
        return isSame(meanings.get(word), scope.named(word), user)
                && isSame(spellings.get(spelling), scope.spelt(spelling), user);
    }

    private static boolean isSame(Meaning before, Optional<Declaration> now, Declaration user) {
        if (before == null || before.offset() > user.span().start()) {
            return now.isEmpty();
        }
        return now.isPresent() && essence(now.get()) == essence(before.declaration());
    }

    /**
     * The proof, definition or drawing that other declarations use. It stays the same object when its text only moves.
     */
    private static Object essence(Declaration declaration) {
        return declaration
                .proof()
                .map(Object.class::cast)
                .or(declaration::definition)
                .or(declaration::drawing)
                .orElse(declaration);
    }
}
