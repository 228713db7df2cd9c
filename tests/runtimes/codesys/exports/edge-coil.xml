<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0200">
  <fileHeader companyName="" productName="CODESYS" productVersion="" creationDateTime="2026-01-01T00:00:00"/>
  <contentHeader name="edge-coil"/>
  <types><dataTypes/><pous>
    <pou name="P" pouType="program">
      <interface>
        <inputVars><variable name="button"><type><BOOL/></type></variable></inputVars>
        <outputVars><variable name="pulse"><type><BOOL/></type></variable></outputVars>
      </interface>
      <body><LD>
        <leftPowerRail localId="1"><position x="0" y="0"/><connectionPointOut formalParameter=""/></leftPowerRail>
        <contact localId="2">
          <position x="0" y="0"/><connectionPointIn><connection refLocalId="1"/></connectionPointIn><connectionPointOut/>
          <variable>button</variable>
        </contact>
        <coil localId="3" edge="rising">
          <position x="0" y="0"/><connectionPointIn><connection refLocalId="2"/></connectionPointIn><connectionPointOut/>
          <variable>pulse</variable>
        </coil>
      </LD></body>
    </pou>
  </pous></types>
</project>
