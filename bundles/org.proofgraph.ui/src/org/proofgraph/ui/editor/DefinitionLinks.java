package org.proofgraph.ui.editor;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.proofgraph.dsl.assist.Link;

/** Leads from a name to its definition, for F3 and Ctrl+click. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {

    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
        return ProofEditor.of(getAdapter(ITextEditor.class))
                .flatMap(editor -> Link.at(viewer.getDocument().get(), region.getOffset())
                        .map(link -> new IHyperlink[] {new Jump(editor.part(), link)}))
                .orElse(null);
    }

    private record Jump(ITextEditor editor, Link link) implements IHyperlink {

        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(link.source().start(), link.source().length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Go to Definition";
        }

        @Override
        public void open() {
            editor.selectAndReveal(link.target().start(), link.target().length());
        }
    }
}
