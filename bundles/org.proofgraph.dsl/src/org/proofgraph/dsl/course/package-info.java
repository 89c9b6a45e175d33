/** Marks a submission against a file of exercises. */
package org.proofgraph.dsl.course;
