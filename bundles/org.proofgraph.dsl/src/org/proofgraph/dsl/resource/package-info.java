/** A {@code .proof} file as an EMF resource: its linker, its scope provider and its validator. */
package org.proofgraph.dsl.resource;
