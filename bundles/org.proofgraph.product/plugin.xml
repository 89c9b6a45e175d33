<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.products">
    <product name="Proofgraph" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Proofgraph"/>
      <property name="aboutText" value="Proofgraph&#10;&#10;A workbench for &quot;A new graphical calculus of proofs&quot;, by Sandra Alves, Maribel Fernández and Ian Mackie."/>
      <property name="windowImages" value="platform:/plugin/org.proofgraph.ui/icons/graph.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.proofgraph.product.ExamplesProject"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.proofgraph.product.tour" name="Guided Tour" categoryId="org.eclipse.ui.category.help"
        description="Open the tour, and put back any example that is missing" defaultHandler="org.proofgraph.product.TourHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:help?after=group.intro">
      <command commandId="org.proofgraph.product.tour"/>
    </menuContribution>
  </extension>
  <extension id="views" point="org.eclipse.e4.workbench.model">
    <fragment uri="views.e4xmi" apply="initial"/>
  </extension>
</plugin>
