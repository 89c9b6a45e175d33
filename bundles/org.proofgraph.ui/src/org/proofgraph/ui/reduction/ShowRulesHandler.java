package org.proofgraph.ui.reduction;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.util.Arrays;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.osgi.framework.FrameworkUtil;
import org.proofgraph.rules.CalculusModel;
import org.proofgraph.ui.ContentTypes;

/** Opens the rules of the calculus, in the notation that users write their own in. */
public final class ShowRulesHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        java.nio.file.Path file = Platform.getStateLocation(FrameworkUtil.getBundle(ShowRulesHandler.class))
                .toPath()
                .resolve("built-in rules.proof");
        try {
            String rules = CalculusModel.text();
            if (!Files.exists(file)
                    || !Arrays.equals(Files.readAllBytes(file), rules.getBytes(StandardCharsets.UTF_8))) {
                if (Files.exists(file) && !file.toFile().setWritable(true)) {
                    throw new AccessDeniedException(file.toString());
                }
                Files.writeString(file, rules);
            }
            if (!file.toFile().setReadOnly()) {
                throw new AccessDeniedException(file.toString());
            }
            return IDE.openEditor(
                    HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(),
                    file.toUri(),
                    ContentTypes.TEXT_EDITOR,
                    true);
        } catch (IOException | PartInitException e) {
            throw new ExecutionException("Could not show the built-in rules", e);
        }
    }
}
