/** The formats that a declaration can be exported to. */
package org.proofgraph.export;
