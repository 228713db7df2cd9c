<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
<fileHeader companyName="x" productName="Beremiz" productVersion="1" creationDateTime="2026-01-01T00:00:00"/>
<contentHeader name="x"><coordinateInfo><fbd><scaling x="0" y="0"/></fbd><ld><scaling x="0" y="0"/></ld><sfc><scaling x="0" y="0"/></sfc></coordinateInfo></contentHeader>
<types><dataTypes/><pous><pou name="main" pouType="program"><interface>
<inputVars><variable name="a"><type><BOOL/></type></variable><variable name="b"><type><BOOL/></type></variable></inputVars>
<localVars><variable name="enabled"><type><BOOL/></type></variable><variable name="copy"><type><BOOL/></type></variable></localVars></interface>
<actions><action name="Work1"><body><FBD>
<inVariable localId="1"><position x="0" y="0"/><connectionPointOut/><expression>a</expression></inVariable>
<inVariable localId="2"><position x="40" y="0"/><connectionPointOut/><expression>b</expression></inVariable>
<block localId="3" typeName="MOVE"><position x="80" y="0"/><inputVariables><variable formalParameter="EN"><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn></variable><variable formalParameter="IN"><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="2"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn></variable></inputVariables><inOutVariables/><outputVariables><variable formalParameter="ENO"><connectionPointOut><relPosition x="0" y="0"/></connectionPointOut></variable><variable formalParameter="OUT"><connectionPointOut><relPosition x="0" y="0"/></connectionPointOut></variable></outputVariables></block>
<outVariable localId="4"><position x="120" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="3" formalParameter="ENO"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><expression>enabled</expression></outVariable>
<outVariable localId="5"><position x="160" y="50"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="3" formalParameter="OUT"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><expression>copy</expression></outVariable>
</FBD></body></action>
</actions>
<body><SFC>
<step localId="6" name="Run" initialStep="true"><position x="0" y="0"/><connectionPointOut formalParameter=""/><connectionPointOutAction formalParameter=""/></step>
<actionBlock localId="7"><position x="40" y="0"/><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="6"><position x="0" y="0"/><position x="0" y="0"/></connection></connectionPointIn><action localId="0" qualifier="N"><relPosition x="0" y="0"/><reference name="Work1"/></action></actionBlock>
</SFC></body></pou></pous></types><instances><configurations/></instances></project>
