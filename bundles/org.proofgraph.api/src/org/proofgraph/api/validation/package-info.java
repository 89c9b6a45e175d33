/** Gives EMF's Diagnostician what the library finds. It is no part of the API. */
package org.proofgraph.api.validation;
