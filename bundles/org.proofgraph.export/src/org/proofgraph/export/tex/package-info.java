/** Derivations as ebproof trees, and text that is safe in TeX. */
package org.proofgraph.export.tex;
