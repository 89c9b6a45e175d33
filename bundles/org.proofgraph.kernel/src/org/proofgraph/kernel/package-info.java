/**
 * The trusted kernel. Start at {@link org.proofgraph.kernel.Kernel}: it confirms a certificate, and alone makes a
 * proof.
 */
package org.proofgraph.kernel;
