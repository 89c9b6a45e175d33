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
import org.proofgraph.dsl.assist.OutlineEntry;

/** A row reads like the header of its declaration, and its icon is the verdict. */
final class OutlineLabelProvider extends LabelProvider
        implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    private final ResourceManager images;

    OutlineLabelProvider(Control owner) {
        this.images = new LocalResourceManager(JFaceResources.getResources(), owner);
    }

    @Override
    public StyledString getStyledText(Object element) {
        OutlineEntry entry = ((OutlineRow) element).entry();
        return new StyledString(entry.kind().isEmpty() ? "" : entry.kind() + " ", StyledString.QUALIFIER_STYLER)
                .append(entry.name())
                .append(entry.summary().isEmpty() ? "" : " : " + entry.summary(), StyledString.DECORATIONS_STYLER)
                .append(entry.remark().isEmpty() ? "" : " (" + entry.remark() + ")", StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
        String path = switch (((OutlineRow) element).entry().status()) {
            case VALID -> "icons/valid.svg";
            case INVALID -> ((OutlineRow) element).entry().unfinished() ? "icons/to-do.svg" : "icons/invalid.svg";
            case IN_PROGRESS, NOT_CHECKED -> "icons/undecided.svg";
        };
        return ResourceLocator.imageDescriptorFromBundle(OutlineLabelProvider.class, path)
                .map(images::get)
                .orElse(null);
    }
}
