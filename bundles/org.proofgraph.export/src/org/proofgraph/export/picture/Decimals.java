package org.proofgraph.export.picture;

import java.math.BigDecimal;
import org.proofgraph.diagram.scene.Point;

/** Numbers as picture formats write them, whatever the locale. */
final class Decimals {
    private Decimals() {}

    /** To two places, with no needless zero. */
    static String of(double number) {
        return BigDecimal.valueOf(Math.round(number * 100), 2)
                .stripTrailingZeros()
                .toPlainString();
    }

    static String of(Point point) {
        return of(point.x()) + "," + of(point.y());
    }
}
