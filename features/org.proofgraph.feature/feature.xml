<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.proofgraph.feature" label="Proofgraph" version="0.1.0.qualifier" provider-name="Proofgraph">
  <description>Proofs and λ-terms as port graphs: the language, the rules, and the editor with its diagram.</description>

  <plugin id="org.proofgraph.model" version="0.0.0"/>
  <plugin id="org.proofgraph.graph" version="0.0.0"/>
  <plugin id="org.proofgraph.kernel" version="0.0.0"/>
  <plugin id="org.proofgraph.rewrite" version="0.0.0"/>
  <plugin id="org.proofgraph.rules" version="0.0.0"/>
  <plugin id="org.proofgraph.logic" version="0.0.0"/>
  <plugin id="org.proofgraph.reduction" version="0.0.0"/>
  <plugin id="org.proofgraph.dsl" version="0.0.0"/>
  <plugin id="org.proofgraph.search" version="0.0.0"/>
  <plugin id="org.proofgraph.diagram" version="0.0.0"/>
  <plugin id="org.proofgraph.export" version="0.0.0"/>
  <plugin id="org.proofgraph.api" version="0.0.0"/>
  <plugin id="org.proofgraph.ui" version="0.0.0"/>
</feature>
