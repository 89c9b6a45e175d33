<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.proofgraph.sirius" name="Proofgraph" class="org.proofgraph.sirius.editor.Sirius$Component"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.proofgraph.sirius.launcher" name="Sirius" icon="icons/wire.svg"
        launcher="org.proofgraph.sirius.editor.OpenWithSirius">
      <contentTypeBinding contentTypeId="org.proofgraph.ui.source"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.proofgraph.sirius.open" name="Open With Sirius" categoryId="org.proofgraph.ui.commands"
        description="Edit the declaration under the cursor in a Sirius diagram"
        defaultHandler="org.proofgraph.sirius.editor.OpenWithSirius"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.proofgraph.ui.menu?before=drawing">
      <command commandId="org.proofgraph.sirius.open"/>
    </menuContribution>
    <menuContribution locationURI="popup:org.proofgraph.ui.diagram?after=forms">
      <command commandId="org.proofgraph.sirius.open"/>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?before=additions">
      <command commandId="org.proofgraph.sirius.open">
        <visibleWhen>
          <with variable="activeEditorInput">
            <adapt type="org.eclipse.core.resources.IFile">
              <test property="org.eclipse.core.resources.contentTypeId" args="kindOf,useFilenameOnly"
                  value="org.proofgraph.ui.source"/>
            </adapt>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
