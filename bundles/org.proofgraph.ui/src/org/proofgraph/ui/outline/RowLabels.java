package org.proofgraph.ui.outline;

import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Control;
import org.proofgraph.dsl.assist.Heading;

/** A row reads like the header of its declaration, and its icon is the verdict. */
final class RowLabels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final ResourceManager images;

    RowLabels(Control owner) {
        this.images = new LocalResourceManager(JFaceResources.getResources(), owner);
    }

    @Override
    public StyledString getStyledText(Object element) {
        Heading heading = ((Row) element).heading();
        return new StyledString(heading.kind().isEmpty() ? "" : heading.kind() + " ", StyledString.QUALIFIER_STYLER)
                .append(heading.name())
                .append(heading.summary().isEmpty() ? "" : " : " + heading.summary(), StyledString.DECORATIONS_STYLER)
                .append(heading.remark().isEmpty() ? "" : " (" + heading.remark() + ")", StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
        String path = switch (((Row) element).heading().status()) {
            case VALID -> "icons/valid.svg";
            case INVALID -> ((Row) element).heading().unfinished() ? "icons/to-do.svg" : "icons/invalid.svg";
            case IN_PROGRESS, NOT_CHECKED -> "icons/undecided.svg";
        };
        return ResourceLocator.imageDescriptorFromBundle(RowLabels.class, path)
                .map(images::get)
                .orElse(null);
    }
}
