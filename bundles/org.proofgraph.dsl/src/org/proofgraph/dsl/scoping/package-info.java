/**
 * Name resolution: what each cross-reference of the grammar can mean. The checker, the editor and EMF resources all
 * link by {@link org.proofgraph.dsl.scoping.DeclarationScopes}.
 */
package org.proofgraph.dsl.scoping;
