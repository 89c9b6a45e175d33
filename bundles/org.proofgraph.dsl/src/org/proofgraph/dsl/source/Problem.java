package org.proofgraph.dsl.source;

import org.proofgraph.logic.ProblemCode;

/** Something to tell the user about a place in a file. */
public record Problem(ProblemCode code, String message, Span span) {}
