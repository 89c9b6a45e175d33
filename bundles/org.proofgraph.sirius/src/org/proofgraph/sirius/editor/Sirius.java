package org.proofgraph.sirius.editor;

import java.util.Collection;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.proofgraph.diagram.scene.Point;

/** Every call to Sirius. They are made by reflection, so that this bundle builds where Sirius cannot be had. */
public final class Sirius {
    private static final String DESIGN = "org.proofgraph.sirius/description/proofgraph.odesign";
    private static final String API = "org.eclipse.sirius.business.api.";
    private static final String UI_API = "org.eclipse.sirius.ui.business.api.";
    private static final IProgressMonitor QUIET = new NullProgressMonitor();

    /** Sirius makes one of these as it starts, to have the viewpoint registered. */
    public static final class Component {
        public Component() {
            call(registry(), "registerFromPlugin", DESIGN);
        }
    }

    /** An open session. */
    record Session(Object peer) {
        static Session open(URI aird) {
            Object peer = call(singleton(API + "session.SessionManager"), "getSession", aird, QUIET);
            call(peer, "open", QUIET);
            return new Session(peer);
        }

        EditingDomain domain() {
            return (EditingDomain) call(peer, "getTransactionalEditingDomain");
        }

        /** Adds a semantic resource. Call it within a command. */
        Resource add(URI model) {
            call(peer, "addSemanticResource", model, QUIET);
            return domain().getResourceSet().getResource(model, false);
        }

        /** Selects the viewpoint and creates a diagram. Call it within a command. */
        EObject createDiagram(String name, EObject target) {
            EObject viewpoint = (EObject)
                    call(registry(), "getViewpoint", URI.createURI("viewpoint:/org.proofgraph.sirius/Proofgraph"));
            call(
                    create(UI_API + "viewpoint.ViewpointSelectionCallback"),
                    "selectViewpoint",
                    viewpoint,
                    peer,
                    false,
                    QUIET);
            EObject selected = (EObject) ((Collection<?>) call(peer, "getSelectedViewpoints", false))
                    .iterator()
                    .next();
            return (EObject) call(
                    singleton(API + "dialect.DialectManager"),
                    "createRepresentation",
                    name,
                    target,
                    ReflectiveFeatures.list(selected, "ownedRepresentations").get(0),
                    peer,
                    QUIET);
        }

        IEditorPart openEditor(EObject diagram) {
            return (IEditorPart)
                    call(singleton(UI_API + "dialect.DialectUIManager"), "openEditor", peer, diagram, QUIET);
        }

        void save() {
            call(peer, "save", QUIET);
        }

        void close() {
            call(peer, "close", QUIET);
        }
    }

    private Sirius() {}

    static boolean isInstalled() {
        return Stream.of("org.eclipse.sirius.diagram.ui", "org.eclipse.sirius.common.acceleo.aql")
                .allMatch(name -> Platform.getBundle(name) != null);
    }

    /** Keeps Sirius from arranging the views that it has just made. */
    static void forgetNewViews(EObject notation) {
        call(
                singleton("org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager"),
                "removeLayoutViews",
                notation);
    }

    static Control canvas(IEditorPart editor) {
        return (Control) call(call(editor, "getDiagramGraphicalViewer"), "getControl");
    }

    /** A pixel of the canvas, in the coordinates of the diagram. */
    static Point toDiagram(IEditorPart editor, int x, int y) {
        Object point = call(create("org.eclipse.draw2d.geometry.Point"), "setLocation", x, y);
        call(call(call(editor, "getDiagramEditPart"), "getContentPane"), "translateToRelative", point);
        return new Point((Integer) call(point, "x"), (Integer) call(point, "y"));
    }

    private static Object registry() {
        return reflect(() -> load(API + "componentization.ViewpointRegistry")
                .getMethod("getInstance")
                .invoke(null));
    }

    private static Object singleton(String type) {
        return reflect(() -> load(type).getField("INSTANCE").get(null));
    }

    private static Object create(String type) {
        return reflect(() -> load(type).getConstructor().newInstance());
    }

    private static Class<?> load(String type) throws ClassNotFoundException {
        return Class.forName(type);
    }

    private static Object call(Object target, String method, Object... arguments) {
        return reflect(() -> new java.beans.Expression(target, method, arguments).getValue());
    }

    private static Object reflect(Callable<Object> action) {
        try {
            return action.call();
        } catch (Exception e) {
            throw new IllegalStateException("A call to Sirius failed", e);
        }
    }
}
