package org.proofgraph.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractNullSafeConverter;
import org.eclipse.xtext.nodemodel.INode;

/** From tokens to values. In quotes, unlike in Xtext's default, a backslash escapes nothing. */
public final class TextConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "STRING")
    public IValueConverter<String> text() {
        return new Quoted();
    }

    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return new Named();
    }

    @ValueConverter(rule = "PlainName")
    public IValueConverter<String> plainName() {
        return new Named();
    }

    @ValueConverter(rule = "BinderName")
    public IValueConverter<String> binderName() {
        return new Named();
    }

    @ValueConverter(rule = "ListName")
    public IValueConverter<String> listName() {
        return new Named();
    }

    private static final class Named extends AbstractNullSafeConverter<String> {
        @Override
        protected String internalToString(String value) {
            return value;
        }

        @Override
        protected String internalToValue(String text, INode node) {
            // There may be space, or a comment, before the star of a list.
            return text.endsWith("*") ? Tokens.significant(text).get(0).text() + "*" : SymbolSpellings.name(text);
        }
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
