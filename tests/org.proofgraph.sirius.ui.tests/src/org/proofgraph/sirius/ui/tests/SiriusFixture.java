package org.proofgraph.sirius.ui.tests;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.transaction.TransactionalEditingDomain;
import org.eclipse.gmf.runtime.diagram.ui.parts.IDiagramWorkbenchPart;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DNode;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactoryProvider;
import org.eclipse.sirius.diagram.ui.tools.api.editor.DDiagramEditor;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.dialogs.ListDialog;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.junit.After;
import org.junit.Before;

/** A file in the text editor, one of its declarations in a real Sirius, and nothing logged as an error meanwhile. */
public abstract class SiriusFixture {
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    final IWorkbenchPage page =
            PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
    final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("scratch");
    IEditorPart textEditor;
    DDiagramEditor editor;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener logListener = (status, plugin) -> logged.add(status);

    @Before
    public void createProject() throws CoreException {
        await(() -> page.getWorkbenchWindow().getShell().isVisible());
        Platform.addLogListener(logListener);
        project.create(null);
        project.open(null);
    }

    @After
    public void closeEverything() throws CoreException {
        close();
        project.delete(true, null);
        Platform.removeLogListener(logListener);
        assertEquals(
                List.of(),
                logged.stream().filter(status -> status.matches(IStatus.ERROR)).toList());
    }

    void open(String name, String text) throws CoreException, CommandException {
        project.getFile(name).create(text.getBytes(StandardCharsets.UTF_8), true, false, null);
        open(name);
    }

    /** Opens the file's first graph, or else its first declaration. */
    void open(String name) throws CoreException, CommandException {
        textEditor = IDE.openEditor(page, project.getFile(name));
        textEditor
                .getAdapter(ITextViewer.class)
                .setSelectedRange(document().get().indexOf("\ngraph ") + 1, 0);
        editor = (DDiagramEditor) page.getWorkbenchWindow()
                .getService(IHandlerService.class)
                .executeCommand("org.proofgraph.sirius.open", null);
        settle();
    }

    /** The files that Sirius needed go with its editor. */
    void close() {
        page.closeAllEditors(false);
        await(() -> !project.getWorkspace()
                .getRoot()
                .getProject(".proofgraph-sirius")
                .exists());
    }

    IDocument document() {
        return textEditor.getAdapter(ITextViewer.class).getDocument();
    }

    DDiagram diagram() {
        return (DDiagram) editor.getRepresentation();
    }

    IDiagramWorkbenchPart gmf() {
        return (IDiagramWorkbenchPart) editor;
    }

    /** The labels of the nodes, sorted, without the tints. */
    List<String> labels() {
        return nodes().map(DNode::getName).sorted().toList();
    }

    DNode node(String kind) {
        return nodes().filter(node -> ((org.proofgraph.model.Node) node.getTarget())
                        .getLabel()
                        .getName()
                        .equals(kind))
                .findFirst()
                .orElseThrow();
    }

    /** Runs a tool of the palette, and picks a kind in the list that it opens. */
    void addNode(String tool, String symbol) {
        runChoosing(
                commands().buildCreateNodeCommandFromTool(diagram(), tool(NodeCreationDescription.class, tool)),
                symbol);
    }

    /** Runs a command that opens a list, and picks the first entry that starts with the prefix. */
    void runChoosing(Command command, String prefix) {
        Display display = Display.getCurrent();
        Supplier<Optional<Shell>> dialog = () -> Stream.of(display.getShells())
                .filter(shell -> shell.isVisible() && shell.getData() instanceof ListDialog)
                .findFirst();
        display.asyncExec(() -> {
            await(() -> dialog.get().isPresent());
            Shell shell = dialog.get().orElseThrow();
            Table table = ((ListDialog) shell.getData()).getTableViewer().getTable();
            table.setSelection(Stream.of(table.getItems())
                    .filter(item -> item.getText().startsWith(prefix))
                    .findFirst()
                    .orElseThrow());
            shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
        run(command);
    }

    DNode port(String kind, int index) {
        DNode node = node(kind);
        return node.getOwnedBorderedNodes().stream()
                .filter(port -> port.getTarget()
                        == ((org.proofgraph.model.Node) node.getTarget())
                                .getPorts()
                                .get(index))
                .findFirst()
                .orElseThrow();
    }

    <T extends AbstractToolDescription> T tool(Class<T> type, String name) {
        Iterable<EObject> contents = diagram().getDescription()::eAllContents;
        return StreamSupport.stream(contents.spliterator(), false)
                .filter(type::isInstance)
                .map(type::cast)
                .filter(tool -> tool.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Builds the commands that the palette and the menus run. */
    IDiagramCommandFactory commands() {
        return editor.getAdapter(IDiagramCommandFactoryProvider.class).getCommandFactory(domain());
    }

    TransactionalEditingDomain domain() {
        return editor.getSession().getTransactionalEditingDomain();
    }

    void run(Command command) {
        assertTrue(command.canExecute());
        domain().getCommandStack().execute(command);
        settle();
    }

    /** One of the workbench's commands, given in the Sirius editor. */
    void give(String command) throws CommandException {
        page.activate(editor);
        await(editor.getSite().getService(ICommandService.class).getCommand(command)::isEnabled);
        editor.getSite().getService(IHandlerService.class).executeCommand(command, null);
    }

    void settle() {
        await(() -> !editor.isDirty());
    }

    void await(BooleanSupplier condition) {
        Display display = Display.getCurrent();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (display.readAndDispatch() || !condition.getAsBoolean()) {
            if (Instant.now().isAfter(deadline)) {
                fail("Gave up waiting, having logged " + logged);
            }
            LockSupport.parkNanos(100_000);
        }
    }

    private Stream<DNode> nodes() {
        return diagram().getOwnedDiagramElements().stream()
                .filter(DNode.class::isInstance)
                .map(DNode.class::cast)
                .filter(node -> !"Tint".equals(node.getActualMapping().getName()));
    }
}
