<?xml version="1.0" encoding="utf-8"?>
<!-- Beremiz, PLCopen 1.0: bare CDATA with line ends around it, a connection directly under a condition, a time of day as an interval. -->
<project xmlns="http://www.plcopen.org/xml/tc6.xsd" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="Beremiz" productName="Barrier" productVersion="1" creationDateTime="2008-03-01 09:00:00"/>
  <contentHeader name="Barrier">
    <coordinateInfo><fbd><scaling x="1" y="1"/></fbd><ld><scaling x="1" y="1"/></ld><sfc><scaling x="1" y="1"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="barrier" pouType="program">
        <interface>
          <inputVars><variable name="ticket"><type><BOOL/></type></variable><variable name="passed"><type><BOOL/></type></variable></inputVars>
          <outputVars><variable name="arm"><type><BOOL/></type></variable><variable name="cars"><type><INT/></type></variable></outputVars>
        </interface>
        <actions><action name="Count"><body><ST>
<![CDATA[IF cars < 3 THEN
  cars := cars + 1;
END_IF;]]>
</ST></body></action></actions>
        <transitions><transition name="Clear"><body><ST>
<![CDATA[:= passed;]]>
</ST></body></transition></transitions>
        <body>
          <SFC>
            <step localId="1" name="Closed" initialStep="true" width="80" height="30">
              <position x="300" y="20"/>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <leftPowerRail localId="2" width="3" height="40">
              <position x="120" y="70"/>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
            </leftPowerRail>
            <contact localId="3" width="21" height="15">
              <position x="200" y="82"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="2"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <variable>ticket</variable>
            </contact>
            <transition localId="4" width="20" height="2">
              <position x="330" y="90"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><connection refLocalId="3"/></condition>
            </transition>
            <step localId="5" name="Open" width="80" height="30">
              <position x="300" y="130"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="4"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <actionBlock localId="6" width="160" height="60">
              <position x="410" y="130"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="5"/></connectionPointIn>
              <action><reference name="arm"/></action>
              <action qualifier="P"><reference name="Count"/></action>
            </actionBlock>
            <transition localId="7" width="20" height="2">
              <position x="330" y="220"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="5"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><reference name="Clear"/></condition>
            </transition>
            <step localId="8" name="Lower" width="80" height="30">
              <position x="300" y="260"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="7"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <transition localId="9" width="20" height="2">
              <position x="330" y="330"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="8"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><inline name=""><ST>
<![CDATA[NOT passed]]>
</ST></inline></condition>
            </transition>
            <jumpStep localId="10" targetName="Closed" width="12" height="13">
              <position x="334" y="370"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="9"/></connectionPointIn>
            </jumpStep>
            <comment localId="11" width="200" height="30"><position x="20" y="200"/><content>
<![CDATA[One car for each ticket.]]>
</content></comment>
          </SFC>
        </body>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="site">
        <resource name="cpu"><task name="cyclic" interval="00:00:00.050000" priority="0"><pouInstance name="entry" type="barrier"/></task></resource>
      </configuration>
    </configurations>
  </instances>
</project>
