<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.proofgraph.sirius.feature" label="Proofgraph for Sirius" version="0.1.0.qualifier" provider-name="Proofgraph">
  <description>Draw and rewrite proofs in the Sirius diagram editor. It needs Sirius 7 with AQL.</description>
  <includes id="org.proofgraph.feature" version="0.0.0"/>
  <plugin id="org.proofgraph.sirius" version="0.0.0"/>
</feature>
