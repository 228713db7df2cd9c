<?xml version="1.0" encoding="utf-8"?>
<!-- OpenPLC Editor in Spanish: the default header, located variables, a ladder, a choice with no priorities, and a POU with no code yet. -->
<project xmlns:ns1="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml" xmlns="http://www.plcopen.org/xml/tc6_0201">
  <fileHeader companyName="Desconocido" productName="Sin nombre" productVersion="1" creationDateTime="2023-03-01T09:00:00"/>
  <contentHeader name="Sin nombre">
    <coordinateInfo><fbd><scaling x="1" y="1"/></fbd><ld><scaling x="1" y="1"/></ld><sfc><scaling x="1" y="1"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="hoist" pouType="program">
        <interface>
          <localVars>
            <variable name="up" address="%IX0.0"><type><BOOL/></type></variable>
            <variable name="down" address="%IX0.1"><type><BOOL/></type></variable>
            <variable name="stop" address="%IX0.2"><type><BOOL/></type></variable>
            <variable name="raising" address="%QX0.0"><type><BOOL/></type></variable>
            <variable name="lowering" address="%QX0.1"><type><BOOL/></type></variable>
            <variable name="horn" address="%QX0.2"><type><BOOL/></type></variable>
          </localVars>
        </interface>
        <actions>
          <action name="Warn">
            <body>
              <LD>
                <leftPowerRail localId="1" width="3" height="40">
                  <position x="20" y="20"/>
                  <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
                </leftPowerRail>
                <contact localId="2" width="21" height="15">
                  <position x="80" y="30"/>
                  <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"/></connectionPointIn>
                  <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
                  <variable>up</variable>
                </contact>
                <contact localId="3" width="21" height="15">
                  <position x="80" y="80"/>
                  <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"/></connectionPointIn>
                  <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
                  <variable>horn</variable>
                </contact>
                <contact localId="4" negated="true" width="21" height="15">
                  <position x="160" y="30"/>
                  <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="2"/><connection refLocalId="3"/></connectionPointIn>
                  <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
                  <variable>down</variable>
                </contact>
                <coil localId="5" width="21" height="15">
                  <position x="240" y="30"/>
                  <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="4"/></connectionPointIn>
                  <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
                  <variable>horn</variable>
                </coil>
                <rightPowerRail localId="6" width="3" height="40">
                  <position x="320" y="20"/>
                  <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="5"/></connectionPointIn>
                </rightPowerRail>
              </LD>
            </body>
          </action>
        </actions>
        <body>
          <SFC>
            <step localId="1" name="Still" initialStep="true" width="80" height="30">
              <position x="100" y="20"/>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <selectionDivergence localId="2" width="320" height="3">
              <position x="140" y="70"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
            </selectionDivergence>
            <transition localId="3" width="20" height="2">
              <position x="130" y="100"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="2"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p><![CDATA[up]]></xhtml:p></ST></inline></condition>
            </transition>
            <step localId="4" name="Raise" width="80" height="30">
              <position x="100" y="140"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="3"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <actionBlock localId="5" width="160" height="60">
              <position x="210" y="140"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="4"/></connectionPointIn>
              <action localId="0"><relPosition x="0" y="0"/><reference name="raising"/></action>
              <action localId="0"><relPosition x="0" y="0"/><reference name="Warn"/></action>
            </actionBlock>
            <transition localId="6" width="20" height="2">
              <position x="130" y="230"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="4"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p><![CDATA[stop]]></xhtml:p></ST></inline></condition>
            </transition>
            <transition localId="7" width="20" height="2">
              <position x="450" y="100"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="2"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p><![CDATA[down]]></xhtml:p></ST></inline></condition>
            </transition>
            <step localId="8" name="Lower" width="80" height="30">
              <position x="420" y="140"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="7"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <actionBlock localId="9" width="160" height="30">
              <position x="530" y="140"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="8"/></connectionPointIn>
              <action localId="0"><relPosition x="0" y="0"/><reference name="lowering"/></action>
            </actionBlock>
            <transition localId="10" width="20" height="2">
              <position x="450" y="230"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="8"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p><![CDATA[stop]]></xhtml:p></ST></inline></condition>
            </transition>
            <selectionConvergence localId="11" width="320" height="3">
              <position x="140" y="270"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="6"/></connectionPointIn>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="10"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
            </selectionConvergence>
            <jumpStep localId="12" targetName="Still" width="12" height="13">
              <position x="134" y="300"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="11"/></connectionPointIn>
            </jumpStep>
          </SFC>
        </body>
      </pou>
      <pou name="blank" pouType="program">
        <interface><localVars><variable name="unused"><type><BOOL/></type></variable></localVars></interface>
        <body><ST><xhtml:p><![CDATA[]]></xhtml:p></ST></body>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="Config0">
        <resource name="Res0"><task name="task0" priority="0" interval="T#20ms"><pouInstance name="instance0" typeName="hoist"/></task></resource>
      </configuration>
    </configurations>
  </instances>
</project>
