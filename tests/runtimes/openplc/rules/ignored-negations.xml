<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
<fileHeader companyName="x" productName="Beremiz" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
<contentHeader name="x"><coordinateInfo><fbd><scaling x="0" y="0"/></fbd><ld><scaling x="0" y="0"/></ld><sfc><scaling x="0" y="0"/></sfc></coordinateInfo></contentHeader>
<types><dataTypes/><pous><pou name="main" pouType="program"><interface>
<inputVars><variable name="a"><type><BOOL/></type></variable><variable name="b"><type><BOOL/></type></variable></inputVars>
<localVars><variable name="first"><type><BOOL/></type></variable><variable name="second"><type><BOOL/></type></variable><variable name="stray"><type><BOOL/></type></variable></localVars></interface>
<actions><action name="Work1"><body><FBD>
<inVariable localId="1" negated="true"><position x="0" y="0"/><connectionPointOut/><expression>a</expression></inVariable>
<outVariable localId="2"><position x="40" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><expression>first</expression></outVariable>
<inVariable localId="3"><position x="80" y="50"/><connectionPointOut/><expression>b</expression></inVariable>
<outVariable localId="4" negated="true"><position x="120" y="50"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="3"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><expression>second</expression></outVariable>
</FBD></body></action>
</actions>
<body><SFC>
<step localId="5" name="Run" initialStep="true"><position x="0" y="0"/><connectionPointOut formalParameter=""/><connectionPointOutAction formalParameter=""/></step>
<actionBlock localId="6"><position x="40" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="5"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><action localId="0" qualifier="N"><relPosition x="0" y="0"/><reference name="Work1"/></action></actionBlock>
<inVariable localId="7"><position x="80" y="0"/><connectionPointOut/><expression>a</expression></inVariable>
<outVariable localId="8"><position x="120" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="7"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><expression>stray</expression></outVariable>
<transition localId="9"><position x="160" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="5"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><connectionPointOut/><condition negated="true"><inline name=""><ST><xhtml:p><![CDATA[a AND b]]></xhtml:p></ST></inline></condition></transition>
<step localId="10" name="Done"><position x="200" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="9"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn></step>
</SFC></body></pou></pous></types><instances><configurations/></instances></project>
