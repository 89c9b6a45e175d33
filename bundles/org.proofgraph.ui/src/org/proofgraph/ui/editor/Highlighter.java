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
import org.proofgraph.dsl.syntax.Token;
import org.proofgraph.dsl.syntax.Tokens;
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
        /** The text as it was last coloured. */
        private String coloured = "";

        Colouring(Control widget) {
            this.widget = widget;
        }

        @Override
        public void setDocument(IDocument newDocument) {
            document = newDocument;
        }

        /**
         * The lines that have changed and the next token, whose look depends on the one before. Opening or closing a
         * comment can change the colour of anything.
         */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            String text = document.get();
            int start = text.lastIndexOf('\n', event.getOffset() - 1) + 1;
            int lineEnd = text.indexOf('\n', event.getOffset() + Objects.toString(event.getText(), "").length());
            int end = lineEnd < 0 ? text.length() : lineEnd;
            int oldEnd = end + coloured.length() - text.length();
            if (oldEnd < start || hasCommentSign(text.substring(start, end))
                    || hasCommentSign(coloured.substring(start, oldEnd))) {
                return new Region(partition.getOffset(), partition.getLength());
            }
            int reach = Tokens.significant(text).stream().mapToInt(token -> token.span().end())
                    .filter(each -> each > end).findFirst().orElse(end);
            return new Region(start, reach - start);
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            Theme theme = Theme.of(widget);
            coloured = document.get();
            List<Token> tokens = Tokens.of(coloured);
            String previous = "";
            for (Token token : tokens) {
                int start = Math.max(token.span().start(), damage.getOffset());
                int end = Math.min(token.span().end(), damage.getOffset() + damage.getLength());
                if (start < end) {
                    presentation.addStyleRange(new StyleRange(start, end - start,
                            inkOf(token, previous).map(theme::colour).orElse(null), null,
                            isBold(token, previous) ? SWT.BOLD : SWT.NORMAL));
                }
                previous = token.isSignificant() ? token.text() : previous;
            }
        }

        private static boolean hasCommentSign(String lines) {
            return lines.contains("/*") || lines.contains("*/");
        }

        private static Optional<Ink> inkOf(Token token, String previous) {
            return Optional.ofNullable(switch (token.category()) {
                case KEYWORD -> Ink.KEYWORD;
                case COMMENT, STRING -> Ink.MUTED;
                case SYMBOL -> token.is("(", ")", "{", "}", ",", ":", "=", ".") ? null : Ink.FORMULA;
                case NAME -> "by".equals(previous) ? Ink.FORMULA : null;
                case INVALID, SPACE -> null;
            });
        }

        private static boolean isBold(Token token, String previous) {
            return token.category() == Token.Category.KEYWORD
                    || token.category() == Token.Category.NAME && List.of("proof", "term", "graph").contains(previous);
        }
    }
}
