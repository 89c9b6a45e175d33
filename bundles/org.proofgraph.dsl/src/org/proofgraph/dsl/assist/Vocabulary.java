package org.proofgraph.dsl.assist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.proofgraph.dsl.assist.survey.NetLine;
import org.proofgraph.dsl.assist.survey.Survey;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.dsl.source.Definition;
import org.proofgraph.dsl.source.Scope;
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.graph.Kind;
import org.proofgraph.graph.NetSignature;
import org.proofgraph.graph.PortSpec;
import org.proofgraph.rules.Kinds;

/**
 * What checking has found that a declaration can name.
 *
 * @param signatureName empty if the declaration is about proof graphs
 */
record Vocabulary(Scope scope, Optional<String> signatureName) {
    static Vocabulary of(Survey survey, Analysis analysis) {
        return new Vocabulary(
                above(survey.span().start(), analysis).scope, survey.signature().map(Token::text));
    }

    /** For a declaration about proof graphs that would begin at an offset. */
    static Vocabulary above(int offset, Analysis analysis) {
        return new Vocabulary(
                Scope.after(analysis.declarations().stream()
                        .takeWhile(each -> each.span().start() < offset)
                        .toList()),
                Optional.empty());
    }

    List<Declaration> nearestFirst() {
        List<Declaration> declarations = new ArrayList<>(scope.declarations());
        Collections.reverse(declarations);
        return declarations;
    }

    List<Kind> kinds() {
        return isUnknown() ? List.of() : Kinds.of(signature());
    }

    Optional<Kind> kind(String name) {
        return kinds().stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    /** The port that a socket names, or else has the place of. That is left open for a kind with doors. */
    static Optional<PortSpec> port(Kind kind, NetLine.Socket socket) {
        return socket.port().isPresent()
                ? kind.port(socket.port().get().text())
                : kind.ports().stream().skip(socket.index()).findFirst().filter(port -> !port.isPerRow());
    }

    List<String> rules() {
        return isUnknown() ? List.of() : scope.rulebook().over(signature()).names();
    }

    /** A user's rule hides the built-in one of the same name. */
    String describeRule(String name) {
        return scope.named(name)
                .flatMap(found -> found.as(Definition.OfRule.class))
                .map(Definition::sort)
                .or(() -> Wording.ofBuiltInRule(name))
                .orElse("");
    }

    List<String> strategies() {
        return scope.valid(Definition.OfStrategy.class).entrySet().stream()
                .filter(each ->
                        each.getValue().signature().map(NetSignature::name).equals(signatureName))
                .map(Map.Entry::getKey)
                .toList();
    }

    private Optional<NetSignature> signature() {
        return signatureName
                .flatMap(scope::named)
                .flatMap(found -> found.as(Definition.OfSignature.class))
                .map(Definition.OfSignature::signature);
    }

    private boolean isUnknown() {
        return signatureName.isPresent() && signature().isEmpty();
    }
}
