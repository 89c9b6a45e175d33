package org.proofgraph.rules.notation;

import java.util.Optional;

/**
 * Why a rule is refused.
 *
 * @param line the one at fault, if it is any one line
 */
public record RuleFault(String message, Optional<Pattern> line) {

    static RuleFault at(Pattern line, String message) {
        return new RuleFault(message, Optional.of(line));
    }
}
