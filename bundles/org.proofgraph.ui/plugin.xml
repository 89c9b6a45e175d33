<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="source" name="Proofgraph Source" base-type="org.eclipse.core.runtime.text" default-charset="UTF-8"/>
    <content-type id="proof" name="Proofs" base-type="org.proofgraph.ui.source" file-extensions="proof"/>
    <content-type id="lam" name="Untyped λ-Terms" base-type="org.proofgraph.ui.source" file-extensions="lam"/>
    <content-type id="portgraph" name="Port Graphs" base-type="org.proofgraph.ui.source" file-extensions="portgraph"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding editorId="org.eclipse.ui.genericeditor.GenericEditor" contentTypeId="org.proofgraph.ui.proof"/>
    <editorContentTypeBinding editorId="org.eclipse.ui.genericeditor.GenericEditor" contentTypeId="org.proofgraph.ui.lam"/>
    <editorContentTypeBinding editorId="org.eclipse.ui.genericeditor.GenericEditor" contentTypeId="org.proofgraph.ui.portgraph"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.proofgraph.ui.source" icon="icons/graph.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.proofgraph.ui.proof" class="org.proofgraph.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.proofgraph.ui.source" class="org.proofgraph.ui.editor.LiveCheck"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.proofgraph.ui.proof" class="org.proofgraph.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.proofgraph.ui.proof" class="org.proofgraph.ui.editor.Completer"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.proofgraph.ui.hover" contentType="org.proofgraph.ui.proof"
        class="org.proofgraph.ui.editor.FormulaHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.proofgraph.ui.proof" class="org.proofgraph.ui.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.proofgraph.ui.proof" class="org.proofgraph.ui.editor.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.proofgraph.ui.definitions" name="Definitions in Proofs"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" class="org.proofgraph.ui.editor.DefinitionLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor" class="org.proofgraph.ui.outline.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.proofgraph.ui.proofEditorTester" type="org.eclipse.ui.IWorkbenchPart"
        namespace="org.proofgraph.ui" properties="isProofEditor" class="org.proofgraph.ui.editor.ProofEditorTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.proofgraph.ui.inProofEditor">
      <with variable="activePart">
        <instanceof value="org.eclipse.ui.texteditor.ITextEditor"/>
        <test property="org.proofgraph.ui.isProofEditor"/>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.proofgraph.ui.rename" name="Rename..." categoryId="org.proofgraph.ui.commands"
        description="Rename what is at the cursor, wherever it is used"/>
    <command id="org.proofgraph.ui.format" name="Format" categoryId="org.proofgraph.ui.commands"
        description="Tidy the white space of the text"/>
    <command id="org.proofgraph.ui.toggleComment" name="Toggle Comment" categoryId="org.proofgraph.ui.commands"
        description="Comment the selected lines out, or back in"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.proofgraph.ui.rename" class="org.proofgraph.ui.editor.RenameHandler">
      <activeWhen><reference definitionId="org.proofgraph.ui.inProofEditor"/></activeWhen>
    </handler>
    <handler commandId="org.proofgraph.ui.format" class="org.proofgraph.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="org.proofgraph.ui.inProofEditor"/></activeWhen>
    </handler>
    <handler commandId="org.proofgraph.ui.toggleComment" class="org.proofgraph.ui.editor.ToggleCommentHandler">
      <activeWhen><reference definitionId="org.proofgraph.ui.inProofEditor"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.proofgraph.ui.rename" sequence="M2+M3+R" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key commandId="org.proofgraph.ui.format" sequence="M1+M2+F" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key commandId="org.proofgraph.ui.toggleComment" sequence="M1+/" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key commandId="org.proofgraph.ui.toggleComment" sequence="M1+7" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"
        contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Go to Definition">
        <visibleWhen><reference definitionId="org.proofgraph.ui.inProofEditor"/></visibleWhen>
      </command>
      <command commandId="org.proofgraph.ui.rename">
        <visibleWhen><reference definitionId="org.proofgraph.ui.inProofEditor"/></visibleWhen>
      </command>
      <command commandId="org.proofgraph.ui.format">
        <visibleWhen><reference definitionId="org.proofgraph.ui.inProofEditor"/></visibleWhen>
      </command>
      <command commandId="org.proofgraph.ui.toggleComment">
        <visibleWhen><reference definitionId="org.proofgraph.ui.inProofEditor"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension id="problem" name="Proof Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.proofgraph.ui.problem" class="org.proofgraph.ui.editor.MarkerFixes"/>
  </extension>
  <extension id="builder" name="Proof Checker" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.proofgraph.ui.problems.ProofBuilder"/></builder>
  </extension>
  <extension id="nature" name="Proofs" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.proofgraph.ui.problems.ProofNature"/></runtime>
    <builder id="org.proofgraph.ui.builder"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.proofgraph.ui.problems.ProjectWatcher"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.proofgraph.ui.perspective" name="Proofgraph" icon="icons/graph.svg"
        class="org.proofgraph.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.proofgraph.ui.views" name="Proofgraph"/>
    <view id="org.proofgraph.ui.diagram" name="Diagram" icon="icons/graph.svg" category="org.proofgraph.ui.views"
        class="org.proofgraph.ui.diagram.DiagramView"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.proofgraph.ui.commands" name="Proofgraph"/>
    <command id="org.proofgraph.ui.restart" name="Restart" categoryId="org.proofgraph.ui.commands"
        description="Show the graph as it is written"/>
    <command id="org.proofgraph.ui.back" name="Back" categoryId="org.proofgraph.ui.commands"
        description="Take back the last step"/>
    <command id="org.proofgraph.ui.step" name="Step" categoryId="org.proofgraph.ui.commands"
        description="Rewrite the highlighted redex"/>
    <command id="org.proofgraph.ui.normalise" name="Normalise" categoryId="org.proofgraph.ui.commands"
        description="Reduce to the normal form"/>
    <command id="org.proofgraph.ui.fit" name="Fit to Window" categoryId="org.proofgraph.ui.commands"
        description="Show the whole diagram"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.proofgraph.ui.restart" icon="icons/restart.svg"/>
    <image commandId="org.proofgraph.ui.back" icon="icons/back.svg"/>
    <image commandId="org.proofgraph.ui.step" icon="icons/step.svg"/>
    <image commandId="org.proofgraph.ui.normalise" icon="icons/normalise.svg"/>
    <image commandId="org.proofgraph.ui.fit" icon="icons/fit.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.proofgraph.ui.step" sequence="F6" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.proofgraph.ui.back" sequence="M2+F6" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.proofgraph.ui.normalise" sequence="F8" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.proofgraph.ui.restart" sequence="M2+F8" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="toolbar:org.proofgraph.ui.diagram">
      <command commandId="org.proofgraph.ui.restart"/>
      <command commandId="org.proofgraph.ui.back" mode="FORCE_TEXT"/>
      <command commandId="org.proofgraph.ui.step" mode="FORCE_TEXT"/>
      <command commandId="org.proofgraph.ui.normalise" mode="FORCE_TEXT"/>
      <command commandId="org.proofgraph.ui.fit"/>
    </menuContribution>
  </extension>
</plugin>
