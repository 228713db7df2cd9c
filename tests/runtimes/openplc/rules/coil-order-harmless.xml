<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
<fileHeader companyName="x" productName="Beremiz" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
<contentHeader name="x"><coordinateInfo><fbd><scaling x="0" y="0"/></fbd><ld><scaling x="0" y="0"/></ld><sfc><scaling x="0" y="0"/></sfc></coordinateInfo></contentHeader>
<types><dataTypes/><pous><pou name="main" pouType="program"><interface>
<inputVars><variable name="a"><type><BOOL/></type></variable><variable name="b"><type><BOOL/></type></variable></inputVars>
<localVars><variable name="first"><type><BOOL/></type></variable><variable name="second"><type><BOOL/></type></variable></localVars></interface>
<actions><action name="Work1"><body><LD>
<leftPowerRail localId="1"><position x="0" y="0"/><connectionPointOut formalParameter=""/></leftPowerRail>
<contact localId="2"><position x="40" y="100"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><connectionPointOut/><variable>a</variable></contact>
<coil localId="3"><position x="80" y="100"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="2"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><connectionPointOut/><variable>first</variable></coil>
<contact localId="4"><position x="120" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><connectionPointOut/><variable>b</variable></contact>
<coil localId="5"><position x="160" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="4"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><connectionPointOut/><variable>second</variable></coil>
</LD></body></action>
</actions>
<body><SFC>
<step localId="6" name="Run" initialStep="true"><position x="0" y="0"/><connectionPointOut formalParameter=""/><connectionPointOutAction formalParameter=""/></step>
<actionBlock localId="7"><position x="40" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="6"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><action localId="0" qualifier="N"><relPosition x="0" y="0"/><reference name="Work1"/></action></actionBlock>
</SFC></body></pou></pous></types><instances><configurations/></instances></project>
