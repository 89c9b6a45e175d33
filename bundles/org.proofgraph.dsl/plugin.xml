<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:proofgraph:ast" class="org.proofgraph.dsl.ast.AstPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="proof" class="org.proofgraph.dsl.resource.ProofResourceFactory"/>
  </extension>
</plugin>
