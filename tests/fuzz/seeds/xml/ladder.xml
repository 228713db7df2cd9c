<project xmlns="http://www.plcopen.org/xml/tc6_0201"><fileHeader productName="Beremiz"/><types><pous>
<pou name="main" pouType="program"><interface><inputVars><variable name="a"><type><BOOL/></type></variable></inputVars>
<localVars><variable name="q"><type><BOOL/></type></variable></localVars></interface><body><SFC>
<step localId="1" name="Rest" initialStep="true"><position x="0" y="0"/></step>
<leftPowerRail localId="2"/>
<contact localId="3" edge="rising"><connectionPointIn><connection refLocalId="2"/></connectionPointIn><variable>a</variable></contact>
<transition localId="4"><connectionPointIn><connection refLocalId="1"/></connectionPointIn>
<condition><connectionPointIn><connection refLocalId="3"/></connectionPointIn></condition></transition>
<jumpStep localId="5" targetName="Rest"><connectionPointIn><connection refLocalId="4"/></connectionPointIn></jumpStep>
<actionBlock localId="6"><connectionPointIn><connection refLocalId="1"/></connectionPointIn>
<action qualifier="P"><inline><ST>q := NOT q;</ST></inline></action></actionBlock>
</SFC></body></pou></pous></types></project>
