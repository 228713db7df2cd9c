<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0200">
<fileHeader companyName="" productName="CODESYS" productVersion="3.5" creationDateTime="2020-01-01T00:00:00"/>
<contentHeader name="temporaries"/>
<types><dataTypes/><pous>
<pou name="P" pouType="program"><interface>
<localVars><variable name="seen"><type><INT/></type></variable></localVars>
<localVars><variable name="t"><type><INT/></type></variable>
<addData><data name="http://www.3s-software.com/plcopenxml/attributes" handleUnknown="implementation"><Attributes><Attribute Name="noinit" Value=""/></Attributes></data></addData></localVars></interface>
<body><SFC><step localId="1" name="Run" initialStep="true"><position x="0" y="0"/></step>
<actionBlock localId="2"><position x="0" y="0"/><connectionPointIn><connection refLocalId="1"/></connectionPointIn>
<action localId="3" qualifier="N"><relPosition x="0" y="0"/><inline><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">seen := t; t := 0;</xhtml></ST></inline></action>
</actionBlock></SFC></body></pou>
</pous></types><instances><configurations/></instances></project>
