<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:proofgraph:portgraph" class="org.proofgraph.model.PortGraphPackage" genModel="model/portgraph.genmodel"/>
  </extension>
</plugin>
