package org.proofgraph.ui.wizard;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.proofgraph.diagram.edit.RefusedException;
import org.proofgraph.diagram.sync.NewProof;
import org.proofgraph.dsl.source.Change;
import org.proofgraph.dsl.source.Span;
import org.proofgraph.dsl.syntax.Chunk;
import org.proofgraph.dsl.syntax.Token;

/** Asks for a sequent, which can be put together with the mouse alone, and for where its proof is to go. */
final class NewProofPage extends WizardPage {
    private static final List<String> SAMPLES = List.of(
            "A ∧ B ⊢ B ∧ A",
            "⊢ A ⊃ B ⊃ A",
            "A ⊃ B, B ⊃ C ⊢ A ⊃ C",
            "A ∧ B ⊃ C ⊢ A ⊃ B ⊃ C",
            "A ∨ B, ¬A ⊢ B",
            "⊢ (A ⊃ B ⊃ C) ⊃ (A ⊃ B) ⊃ A ⊃ C");
    private static final List<String> KEYS =
            List.of("A", "B", "C", "D", " ∧ ", " ∨ ", " ⊃ ", "¬", "⊥", "⊤", "(", ")", ", ", " ⊢ ");
    private static final int WIDTH = 420;

    private final Function<String, Set<String>> namesIn;
    private String sequent = SAMPLES.get(0);
    private String name;
    private String path;

    /** @param namesIn gives the declarations of the file at a path of the workspace */
    NewProofPage(String path, Function<String, Set<String>> namesIn) {
        super("sequent", "New Proof", null);
        this.path = path;
        this.namesIn = namesIn;
        Set<String> taken = namesIn.apply(path);
        this.name = Stream.iterate(1, n -> n + 1)
                .map(n -> "goal" + n)
                .filter(candidate -> taken.stream().noneMatch(each -> each.matches(candidate + "(_\\d+)?")))
                .findFirst()
                .orElseThrow();
        setDescription("Give the sequent to prove. Then draw its proof in the Diagram view.");
    }

    String declarations() throws RefusedException {
        return NewProof.declarations(name, sequent);
    }

    IPath path() {
        return IPath.forPosix(path).makeAbsolute();
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        new Label(page, SWT.NONE).setText("&Sequent:");
        Combo combo = new Combo(page, SWT.DROP_DOWN);
        combo.setItems(SAMPLES.toArray(String[]::new));
        combo.setText(sequent);
        combo.setSelection(new org.eclipse.swt.graphics.Point(0, sequent.length()));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(WIDTH, SWT.DEFAULT)
                .applyTo(combo);
        combo.addListener(SWT.Modify, event -> {
            sequent = combo.getText();
            validate();
        });
        new Label(page, SWT.NONE).setText("");
        addKeys(page, combo);
        addField(page, "&Name:", name, text -> name = text);
        addField(page, "&File:", path, text -> path = text);
        setControl(page);
        validate();
    }

    private static void addKeys(Composite page, Combo combo) {
        ToolBar bar = new ToolBar(page, SWT.FLAT);
        for (String key : KEYS) {
            addKey(bar, key.strip(), () -> replace(combo, combo.getSelection().x, key));
        }
        addKey(
                bar,
                "⌫",
                () -> replace(
                        combo,
                        combo.getSelection().x < combo.getSelection().y
                                ? combo.getSelection().x
                                : Math.max(
                                        0,
                                        combo.getText()
                                                        .substring(0, combo.getSelection().x)
                                                        .stripTrailing()
                                                        .length()
                                                - 1),
                        ""));
    }

    private static void addKey(ToolBar bar, String text, Runnable action) {
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
    }

    /** Replaces the text from an offset to the end of the selection. */
    private static void replace(Combo combo, int start, String text) {
        combo.setText(new Change(new Span(start, combo.getSelection().y), text).applyTo(combo.getText()));
        combo.setSelection(new org.eclipse.swt.graphics.Point(start + text.length(), start + text.length()));
    }

    private void addField(Composite page, String label, String initial, Consumer<String> setter) {
        new Label(page, SWT.NONE).setText(label);
        Text field = new Text(page, SWT.BORDER);
        field.setText(initial);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        field.addListener(SWT.Modify, event -> {
            setter.accept(field.getText().strip());
            validate();
        });
    }

    private void validate() {
        Optional<String> objection = objection();
        setErrorMessage(objection.orElse(null));
        setPageComplete(objection.isEmpty());
    }

    private Optional<String> objection() {
        if (!"proof".equals(path().getFileExtension())
                || !ResourcesPlugin.getWorkspace()
                        .validatePath(path().toString(), IResource.FILE)
                        .isOK()) {
            return Optional.of("The file is a project, any folders, and a name ending in .proof: Proofs/mine.proof");
        }
        try {
            Set<String> taken = namesIn.apply(path);
            return Chunk.split(declarations()).stream()
                    .flatMap(chunk -> chunk.name().stream())
                    .map(Token::text)
                    .filter(taken::contains)
                    .map(clash -> "The file has a declaration named '" + clash + "' already.")
                    .findFirst();
        } catch (RefusedException e) {
            return Optional.of(e.getMessage());
        }
    }
}
