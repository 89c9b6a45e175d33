/** The Java services that the viewpoint's AQL expressions call. */
package org.proofgraph.sirius.services;
