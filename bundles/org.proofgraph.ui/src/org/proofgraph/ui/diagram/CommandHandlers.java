package org.proofgraph.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.ISources;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.eclipse.ui.services.IEvaluationService;
import org.proofgraph.diagram.gesture.InteractionContext;

/** The handlers of a view, whose enablement follows its state. */
final class CommandHandlers {
    private final IViewSite site;
    private final InteractionContext context;
    private final List<Handler> handlers = new ArrayList<>();
    private final List<IHandlerActivation> inWindow = new ArrayList<>();

    CommandHandlers(IViewSite site, InteractionContext context) {
        this.site = site;
        this.context = context;
    }

    /** Activates a handler for the whole window, so that it works while the cursor stays in the text. */
    void add(DiagramCommand command, BooleanSupplier possible, InteractionContext.Attempt action) {
        addToggle(command, possible, null, action);
    }

    /** @param checked null for a command that is no switch */
    void addToggle(
            DiagramCommand command,
            BooleanSupplier possible,
            BooleanSupplier checked,
            InteractionContext.Attempt action) {
        inWindow.add(site.getWorkbenchWindow()
                .getService(IHandlerService.class)
                .activateHandler(command.id(), new Handler(command.id(), possible, checked, action)));
    }

    /** Activates a handler for one of the workbench's own commands, while the view is active. */
    void add(String command, BooleanSupplier possible, InteractionContext.Attempt action) {
        site.getService(IHandlerService.class).activateHandler(command, new Handler(command, possible, null, action));
    }

    void refresh() {
        handlers.forEach(Handler::refresh);
        site.getService(IEvaluationService.class).requestEvaluation(ISources.ACTIVE_PART_NAME);
    }

    void dispose() {
        inWindow.forEach(activation -> activation.getHandlerService().deactivateHandler(activation));
    }

    private final class Handler extends AbstractHandler {
        private final String command;
        private final BooleanSupplier possible;
        private final Optional<BooleanSupplier> checked;
        private final InteractionContext.Attempt action;

        Handler(String command, BooleanSupplier possible, BooleanSupplier checked, InteractionContext.Attempt action) {
            this.command = command;
            this.possible = possible;
            this.checked = Optional.ofNullable(checked);
            this.action = action;
            handlers.add(this);
        }

        void refresh() {
            setBaseEnabled(possible.getAsBoolean());
            checked.ifPresent(state -> site.getService(ICommandService.class)
                    .getCommand(command)
                    .getState(RegistryToggleState.STATE_ID)
                    .setValue(state.getAsBoolean()));
        }

        @Override
        public Object execute(ExecutionEvent event) {
            context.attempt(action);
            return null;
        }
    }
}
