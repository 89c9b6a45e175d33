package org.proofgraph.dsl.read;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;

import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;
import org.proofgraph.logic.walk.DeepStack;

/** The kinds of file that hold declarations. */
public enum SourceFormat {
    PROOF(".proof", ProofReader::read),
    LAM(".lam", LamReader::read),
    PORTGRAPH(".portgraph", PortGraphFile::read);

    private final String extension;
    private final Function<String, List<Declaration>> reader;

    SourceFormat(String extension, Function<String, List<Declaration>> reader) {
        this.extension = extension;
        this.reader = reader;
    }

    /** By extension. Any other file is taken to be in the proof language. */
    public static SourceFormat of(String fileName) {
        return Stream.of(values()).filter(format -> fileName.toLowerCase(Locale.ROOT).endsWith(format.extension))
                .findFirst().orElse(PROOF);
    }

    /** Parses and checks. Whatever is wrong with the text comes back as problems. */
    public Analysis analyse(String text) {
        return new Analysis(text, DeepStack.call(() -> reader.apply(text)));
    }
}
