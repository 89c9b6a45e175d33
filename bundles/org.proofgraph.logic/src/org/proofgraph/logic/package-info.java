/** What can be wrong with a proof. The packages below translate and infer; none of them makes a proof. */
package org.proofgraph.logic;
