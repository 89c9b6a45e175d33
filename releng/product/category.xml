<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.proofgraph.feature"><category name="proofgraph"/></feature>
  <feature id="org.proofgraph.sirius.feature"><category name="proofgraph"/></feature>
  <category-def name="proofgraph" label="Proofgraph"/>
</site>
