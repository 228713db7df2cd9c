<?xml version="1.0" encoding="utf-8"?>
<!-- One of each thing that bears on behaviour, in the CODESYS dialect. -->
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="" productName="CODESYS" productVersion="3.5" creationDateTime="2024-01-01T00:00:00"/>
  <contentHeader name="Press" author="Zoë">
    <coordinateInfo>
      <fbd><scaling x="1" y="1"/></fbd><ld><scaling x="1" y="1"/></ld><sfc><scaling x="1" y="1"/></sfc>
    </coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes>
      <dataType name="Mode">
        <baseType><enum><values><value name="Slow"/><value name="Fast" value="5"/></values></enum></baseType>
      </dataType>
    </dataTypes>
    <pous>
      <pou name="Press" pouType="program">
        <interface>
          <inputVars>
            <variable name="go"><type><BOOL/></type></variable>
            <variable name="down"><type><BOOL/></type></variable>
            <variable name="SFCReset"><type><BOOL/></type></variable>
          </inputVars>
          <localVars>
            <variable name="ram"><type><BOOL/></type></variable>
            <variable name="lamp"><type><BOOL/></type></variable>
            <variable name="latch"><type><BOOL/></type></variable>
            <variable name="SFCError"><type><BOOL/></type></variable>
            <variable name="speed"><type><derived name="Mode"/></type></variable>
            <variable name="strokes">
              <type><INT/></type>
              <initialValue><simpleValue value="7"/></initialValue>
              <documentation><xhtml:p>since the last service</xhtml:p></documentation>
            </variable>
          </localVars>
        </interface>
        <actions>
          <action name="Count"><body><ST><xhtml:p>strokes := strokes + step_size;</xhtml:p></ST></body></action>
          <action name="Hurry"><body><ST><xhtml:p>speed := Mode.Fast;</xhtml:p></ST></body></action>
          <action name="Signal">
            <body>
              <FBD>
                <inVariable localId="1" negated="false"><position x="10" y="10"/><connectionPointOut/><expression>go</expression></inVariable>
                <inVariable localId="2"><position x="10" y="50"/><connectionPointOut/><expression>down</expression></inVariable>
                <block localId="3" typeName="AND">
                  <position x="100" y="10"/>
                  <inputVariables>
                    <variable formalParameter="IN1" edge="none"><connectionPointIn><connection refLocalId="1"/></connectionPointIn></variable>
                    <variable formalParameter="IN2" negated="true"><connectionPointIn><connection refLocalId="2"/></connectionPointIn></variable>
                  </inputVariables>
                  <inOutVariables/>
                  <outputVariables><variable formalParameter="OUT"><connectionPointOut/></variable></outputVariables>
                </block>
                <outVariable localId="4">
                  <position x="200" y="10"/>
                  <connectionPointIn><connection refLocalId="3" formalParameter="OUT"/></connectionPointIn>
                  <expression>lamp</expression>
                </outVariable>
              </FBD>
            </body>
          </action>
          <action name="Remember">
            <body>
              <LD>
                <leftPowerRail localId="1"><position x="10" y="10"/><connectionPointOut formalParameter=""/></leftPowerRail>
                <contact localId="2" negated="false">
                  <position x="50" y="10"/><connectionPointIn><connection refLocalId="1"/></connectionPointIn><connectionPointOut/>
                  <variable>go</variable>
                </contact>
                <coil localId="3" storage="set">
                  <position x="100" y="10"/><connectionPointIn><connection refLocalId="2"/></connectionPointIn><connectionPointOut/>
                  <variable>latch</variable>
                </coil>
              </LD>
            </body>
          </action>
        </actions>
        <transitions>
          <transition name="Worn"><body><ST><xhtml:p>strokes &gt; 100</xhtml:p></ST></body></transition>
        </transitions>
        <body>
          <SFC>
            <step localId="1" name="Idle" initialStep="true"><position x="100" y="0"/><connectionPointOut formalParameter="sfc"/></step>
            <selectionDivergence localId="2">
              <position x="100" y="50"/><connectionPointIn><connection refLocalId="1"/></connectionPointIn>
              <connectionPointOut formalParameter="sfc"/><connectionPointOut formalParameter="sfc"/>
            </selectionDivergence>
            <inVariable localId="3"><position x="0" y="0"/><connectionPointOut/><expression>go AND NOT down</expression></inVariable>
            <transition localId="4">
              <position x="100" y="80"/><connectionPointIn><connection refLocalId="2"/></connectionPointIn>
              <condition><connectionPointIn><connection refLocalId="3"/></connectionPointIn></condition>
            </transition>
            <macroStep localId="5" name="Stroke">
              <position x="100" y="120"/><connectionPointIn><connection refLocalId="4"/></connectionPointIn>
              <body>
                <SFC>
                  <step localId="1" name="Lower" initialStep="false">
                    <position x="100" y="0"/>
                    <addData>
                      <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                        <attributes xmlns="">
                          <attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Lower</attribute>
                          <attribute guid="01580b27-6378-448b-8ecb-0e4b795b58d6">FALSE</attribute>
                          <attribute guid="a6b08bd8-b696-47e3-9cbf-7408b61c9ff8">Count</attribute>
                          <attribute guid="700a583f-b4d4-43e4-8c14-629c7cd3bec8">Signal</attribute>
                          <attribute guid="a2621e18-7de3-4ea6-ae6d-89e9e0b7befd">Hurry</attribute>
                          <attribute guid="cacf1a68-236e-47c2-b7b1-1cf9199718cb">T#20ms</attribute>
                          <attribute guid="b693554c-1b01-4a8d-afde-9e3a46f7465d">T#4s</attribute>
                        </attributes>
                      </data>
                    </addData>
                  </step>
                  <actionBlock localId="2">
                    <position x="200" y="0"/><connectionPointIn><connection refLocalId="1"/></connectionPointIn>
                    <action localId="3" qualifier="L" duration="T#2s"><relPosition x="0" y="0"/><reference name="ram"/></action>
                    <action localId="4" duration=""><relPosition x="0" y="30"/><reference name="Remember"/></action>
                  </actionBlock>
                  <transition localId="5">
                    <position x="100" y="60"/><connectionPointIn><connection refLocalId="1"/></connectionPointIn>
                    <condition negated="true"><inline name=""><ST><xhtml:p>NOT down</xhtml:p></ST></inline></condition>
                  </transition>
                  <step localId="6" name="Raise"><position x="100" y="100"/><connectionPointIn><connection refLocalId="5"/></connectionPointIn></step>
                </SFC>
              </body>
            </macroStep>
            <connector localId="6" name="more"><position x="100" y="180"/><connectionPointIn><connection refLocalId="5"/></connectionPointIn></connector>
            <continuation localId="7" name="more"><position x="500" y="0"/><connectionPointOut/></continuation>
            <transition localId="8">
              <position x="500" y="40"/><connectionPointIn><connection refLocalId="7"/></connectionPointIn>
              <condition><inline name=""><ST><xhtml:p>Raise.t &gt; T#1s</xhtml:p></ST></inline></condition>
            </transition>
            <jumpStep localId="9" targetName="Idle"><position x="500" y="80"/><connectionPointIn><connection refLocalId="8"/></connectionPointIn></jumpStep>
            <transition localId="10">
              <position x="300" y="80"/><connectionPointIn><connection refLocalId="2"/></connectionPointIn>
              <condition><reference name="Worn"/></condition>
            </transition>
            <step localId="11" name="Service"><position x="300" y="120"/><connectionPointIn><connection refLocalId="10"/></connectionPointIn></step>
            <comment localId="12" width="100" height="30"><position x="400" y="120"/><content><xhtml:p>Call the fitter</xhtml:p></content></comment>
          </SFC>
        </body>
        <addData>
          <data name="http://www.3s-software.com/plcopenxml/sfcsettings" handleUnknown="implementation">
            <SFCSettings>
              <CalcActiveTransOnly>true</CalcActiveTransOnly>
              <Flags><Reset Declare="false" Use="true"/><Error Use="true" Declare="false"/><Pause Declare="true" Use="false"/></Flags>
            </SFCSettings>
          </data>
          <data name="urn:example:tool" handleUnknown="preserve"><colour xmlns="urn:example" of="Idle">teal</colour></data>
        </addData>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="Plant">
        <resource name="Cpu">
          <task name="Main" priority="1" interval="PT0.02S"><pouInstance name="Press" typeName=""/></task>
        </resource>
        <globalVars constant="true">
          <variable name="step_size"><type><INT/></type><initialValue><simpleValue value="1"/></initialValue></variable>
        </globalVars>
      </configuration>
    </configurations>
  </instances>
</project>
