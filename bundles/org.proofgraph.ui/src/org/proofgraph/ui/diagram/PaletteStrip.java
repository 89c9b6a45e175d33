package org.proofgraph.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.proofgraph.diagram.gesture.Palette;
import org.proofgraph.diagram.gesture.Pointer;
import org.proofgraph.diagram.scene.Viewport;
import org.proofgraph.ui.Theme;

/** Paints the palette from an image, since its lettering would take a third of each frame. */
final class PaletteStrip {
    private final Control control;
    private final Pointer pointer;
    private final MonitorZoom zoom;
    private List<Object> look = List.of();
    private Optional<Image> image = Optional.empty();

    PaletteStrip(Control control, Pointer pointer, MonitorZoom zoom) {
        this.zoom = zoom;
        this.control = control;
        this.pointer = pointer;
        control.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    }

    void paint(int height, Theme theme, GC gc) {
        Viewport viewport = pointer.fitPalette(height);
        List<Object> wanted = List.of(pointer.paletteLook(), height, theme, zoom.factor());
        if (!wanted.equals(look)) {
            look = wanted;
            image.ifPresent(Image::dispose);
            image = Optional.of(new Image(
                    control.getDisplay(),
                    (own, width, length) -> {
                        try (SwtSurface pixels = new SwtSurface(own, theme, viewport)) {
                            pointer.paintPalette(pixels);
                        }
                    },
                    (int) Palette.WIDTH,
                    height));
        }
        image.ifPresent(each -> gc.drawImage(each, 0, 0));
    }
}
