package org.proofgraph.ui.editor;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Control;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.dsl.assist.Highlight;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.ui.Theme;

/** Colours the proof language, with the language's own lexer. */
public final class Highlighter extends PresentationReconciler {
    @Override
    public void install(ITextViewer viewer) {
        Colouring colouring = new Colouring(viewer.getTextWidget());
        setDamager(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(colouring, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);
    }

    private static final class Colouring implements IPresentationDamager, IPresentationRepairer {
        private final Control widget;
        private IDocument document = new org.eclipse.jface.text.Document();
        /** The text as it was last seen, and its looks. */
        private String seen = "";

        private List<Highlight> highlights = List.of();

        Colouring(Control widget) {
            this.widget = widget;
        }

        @Override
        public void setDocument(IDocument newDocument) {
            document = newDocument;
        }

        /** A change can alter the look of text far away: it may open a comment, or turn a term into a script. */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            List<Highlight> before = highlights;
            Span changed = Highlight.changed(before, current());
            int typed =
                    event.getOffset() + Objects.toString(event.getText(), "").length();
            int start = Math.min(changed.start(), event.getOffset());
            return new Region(start, Math.min(seen.length(), Math.max(changed.end(), typed)) - start);
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            Theme theme = Theme.of(widget);
            for (Highlight highlight : current()) {
                int start = Math.max(highlight.span().start(), damage.getOffset());
                int end = Math.min(highlight.span().end(), damage.getOffset() + damage.getLength());
                if (start < end) {
                    Highlight.Role role = highlight.role();
                    boolean bold = role == Highlight.Role.KEYWORD || role == Highlight.Role.DECLARED_NAME;
                    presentation.addStyleRange(new StyleRange(
                            start,
                            end - start,
                            inkOf(role).map(theme::colour).orElse(null),
                            null,
                            bold ? SWT.BOLD : SWT.NORMAL));
                }
            }
        }

        private List<Highlight> current() {
            String text = document.get();
            if (!text.equals(seen)) {
                seen = text;
                highlights = Highlight.allIn(text);
            }
            return highlights;
        }

        private static Optional<Ink> inkOf(Highlight.Role role) {
            return switch (role) {
                case KEYWORD -> Optional.of(Ink.KEYWORD);
                case COMMENT -> Optional.of(Ink.MUTED);
                case RULE, SIGN, STRING -> Optional.of(Ink.FORMULA);
                case PLAIN, DECLARED_NAME -> Optional.empty();
            };
        }
    }
}
