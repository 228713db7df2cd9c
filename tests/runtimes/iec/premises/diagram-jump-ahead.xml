<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201">
  <types><dataTypes/><pous>
    <pou name="main" pouType="program">
      <interface><inputVars><variable name="go"><type><BOOL/></type></variable></inputVars></interface>
      <body><FBD>
        <inVariable localId="1"><position x="0" y="0"/><connectionPointOut/><expression>go</expression></inVariable>
        <jump localId="2" label="again" executionOrderId="2"><position x="90" y="0"/>
          <connectionPointIn><connection refLocalId="1"/></connectionPointIn></jump>
        <label localId="3" label="again" executionOrderId="3"><position x="0" y="90"/></label>
      </FBD></body>
    </pou>
  </pous></types>
</project>
