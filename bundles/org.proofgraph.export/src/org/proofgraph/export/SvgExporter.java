package org.proofgraph.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.proofgraph.diagram.layout.SceneBuilder;
import org.proofgraph.diagram.layout.Style;
import org.proofgraph.diagram.reduce.RulePicture;
import org.proofgraph.diagram.scene.Box;
import org.proofgraph.diagram.scene.Ink;
import org.proofgraph.diagram.scene.Label;
import org.proofgraph.diagram.scene.Marks;
import org.proofgraph.diagram.scene.Painter;
import org.proofgraph.diagram.scene.Point;
import org.proofgraph.diagram.scene.Scene;
import org.proofgraph.diagram.sync.Board;
import org.proofgraph.diagram.sync.Diagnosis;
import org.proofgraph.dsl.source.Analysis;
import org.proofgraph.dsl.source.Declaration;

/**
 * Exports diagrams, and the pictures of rules, as they are on screen. Several stand one below the other, each under its
 * name.
 */
final class SvgExporter implements Exporter {
    private static final double CAPTION_SIZE = 15;
    private static final double CAPTION_HEIGHT = 36;

    private final List<Picture> pictures = new ArrayList<>();

    private record Picture(String name, Scene scene, Marks marks) {}

    @Override
    public void add(Declaration declaration) throws NotExportableException {
        if (declaration.drawing().isEmpty()) {
            pictures.add(new Picture(
                    declaration.name(),
                    declaration
                            .definition()
                            .flatMap(definition -> RulePicture.of(definition, Style.DEFAULT))
                            .orElseThrow(() -> new NotExportableException("it has no graph")),
                    Marks.NONE));
            return;
        }
        Board board = Board.of(new Analysis("", List.of(declaration)), declaration);
        pictures.add(new Picture(
                declaration.name(),
                SceneBuilder.build(board.exhibit(), Style.DEFAULT, Optional.empty()),
                Diagnosis.of(board).marks()));
    }

    @Override
    public String finish() {
        SvgSurface surface = new SvgSurface();
        Box page = Box.around(Point.ORIGIN, 1, 0);
        for (Picture picture : pictures) {
            if (pictures.size() > 1) {
                Box caption = Box.around(
                        new Point(0, page.bottom() + CAPTION_HEIGHT / 2),
                        Label.width(picture.name()) * 2,
                        CAPTION_HEIGHT);
                surface.text(picture.name(), caption.centre(), CAPTION_SIZE, Ink.LINE);
                page = page.union(caption);
            }
            Box bounds = picture.scene().bounds();
            Point offset = new Point(-bounds.centre().x(), page.bottom() - bounds.top());
            surface.group(offset, () -> Painter.paint(picture.scene(), picture.marks(), surface));
            page = page.union(bounds.moved(offset));
        }
        return surface.document(page);
    }
}
