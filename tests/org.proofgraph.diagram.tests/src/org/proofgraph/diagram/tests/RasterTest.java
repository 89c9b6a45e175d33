package org.proofgraph.diagram.tests;

import static org.junit.Assert.assertArrayEquals;

import java.util.List;
import org.junit.Test;
import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Highlights;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Raster;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.dsl.read.SourceFormat;

/** The image from which a large diagram is painted. */
public class RasterTest {

    @Test
    public void aPixelIsItsBlueGreenAndRedInEitherTheme() {
        Scene scene = SceneBuilder.build(SourceFormat.PROOF
                .analyse("term i = λx. x")
                .declarations()
                .get(0)
                .drawing()
                .orElseThrow());
        Box node = scene.nodes().stream()
                .filter(each -> each.look() == Scene.Look.INTRODUCTION)
                .findFirst()
                .orElseThrow()
                .box();
        Box aboveItsLabel = Box.around(new Point(node.centre().x(), node.top() + 5), 1, 1);
        for (boolean dark : List.of(false, true)) {
            byte[] pixel =
                    Raster.of(scene, Highlights.NONE, aboveItsLabel, 1, dark).pixels();
            int rgb = Ink.INTRODUCTION.rgb(dark);
            assertArrayEquals(new byte[] {(byte) rgb, (byte) (rgb >> 8), (byte) (rgb >> 16)}, pixel);
        }
    }
}
