/** Writes scenes as SVG, animated SVG, PNG and TikZ. */
package org.proofgraph.export.picture;
