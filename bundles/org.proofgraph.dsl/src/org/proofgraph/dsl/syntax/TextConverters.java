package org.proofgraph.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** A text in quotes means what it says: unlike in Xtext's default, a backslash escapes nothing. */
public final class TextConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "STRING")
    public IValueConverter<String> text() {
        return new Quoted();
    }

    private static final class Quoted extends AbstractNullSafeConverter<String> {
        @Override
        protected String internalToString(String value) {
            return '"' + value + '"';
        }

        @Override
        protected String internalToValue(String text, INode node) {
            return text.replace("\"", "");
        }
    }
}
