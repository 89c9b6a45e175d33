/**
 * The calculus, as the build compiles it from {@code calculus.proof}, and names for those of its parts that code needs.
 */
package org.proofgraph.rules;
