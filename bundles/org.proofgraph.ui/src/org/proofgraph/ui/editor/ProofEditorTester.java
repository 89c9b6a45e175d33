package org.proofgraph.ui.editor;

import org.eclipse.core.expressions.PropertyTester;

/** The property that our commands and menu items depend on: whether a part is a {@link ProofEditor}. */
public final class ProofEditorTester extends PropertyTester {

    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return ProofEditor.of(receiver).isPresent();
    }
}
