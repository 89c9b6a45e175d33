/**
 * Turns the mouse and the keys into edits, and provides the palette, the menus and the tooltips. It needs no window.
 */
package org.proofgraph.diagram.gesture;
