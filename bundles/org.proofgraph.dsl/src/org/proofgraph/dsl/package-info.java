/** The grammar of the proof language, and the set-up that lets EMF load its files. */
package org.proofgraph.dsl;
