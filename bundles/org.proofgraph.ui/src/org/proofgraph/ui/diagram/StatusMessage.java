package org.proofgraph.ui.diagram;

import java.util.Optional;

/**
 * What the status line under the diagram says.
 *
 * @param remedy the command that a button beside it offers
 */
public record StatusMessage(String headline, String detail, Optional<DiagramCommand> remedy) {

    StatusMessage(String headline, String detail) {
        this(headline, detail, Optional.empty());
    }
}
