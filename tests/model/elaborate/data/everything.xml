<?xml version="1.0" encoding="utf-8"?>
<!-- One of each kind of element that bears on behaviour. -->
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <types>
    <pous>
      <pou name="main" pouType="program">
        <interface>
          <inputVars>
            <variable name="start"><type><BOOL/></type></variable>
            <variable name="stop"><type><BOOL/></type></variable>
          </inputVars>
          <localVars>
            <variable name="count"><type><INT/></type><initialValue><simpleValue value="3"/></initialValue></variable>
            <variable name="lamp"><type><BOOL/></type></variable>
            <variable name="horn"><type><BOOL/></type></variable>
          </localVars>
          <localVars constant="true">
            <variable name="most"><type><SINT/></type><initialValue><simpleValue value="9"/></initialValue></variable>
          </localVars>
        </interface>
        <actions>
          <action name="Raise"><body><ST><xhtml:p>count := count + 1;</xhtml:p></ST></body></action>
          <action name="Clear"><body><IL><xhtml:p>LD 0
ST count</xhtml:p></IL></body></action>
          <action name="Sound">
            <body>
              <LD>
                <leftPowerRail localId="1"/>
                <contact localId="2" edge="rising">
                  <connectionPointIn><connection refLocalId="1"/></connectionPointIn><variable>stop</variable>
                </contact>
                <coil localId="3" storage="set">
                  <connectionPointIn><connection refLocalId="2"/></connectionPointIn><variable>horn</variable>
                </coil>
              </LD>
            </body>
          </action>
        </actions>
        <body>
          <SFC>
            <step localId="1" name="Idle" initialStep="true">
              <connectionPointIn/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns="">
                    <attribute guid="a6b08bd8-b696-47e3-9cbf-7408b61c9ff8">Clear</attribute>
                    <attribute guid="700a583f-b4d4-43e4-8c14-629c7cd3bec8">Sound</attribute>
                    <attribute guid="a2621e18-7de3-4ea6-ae6d-89e9e0b7befd">Raise</attribute>
                  </attributes>
                </data>
              </addData>
            </step>
            <transition localId="2" priority="1">
              <connectionPointIn><connection refLocalId="1"/></connectionPointIn>
              <condition negated="false"><inline name=""><ST><xhtml:p>start AND count &lt; most</xhtml:p></ST></inline></condition>
            </transition>
            <step localId="3" name="Work"><connectionPointIn><connection refLocalId="2"/></connectionPointIn></step>
            <actionBlock localId="4">
              <connectionPointIn><connection refLocalId="3"/></connectionPointIn>
              <action qualifier="D" duration="T#2s"><reference name="lamp"/></action>
              <action qualifier="P"><inline><ST><xhtml:p>horn := FALSE;</xhtml:p></ST></inline></action>
            </actionBlock>
            <inVariable localId="5"><expression>start</expression></inVariable>
            <inVariable localId="6"><expression>lamp</expression></inVariable>
            <block localId="7" typeName="AND">
              <inputVariables>
                <variable formalParameter="IN1" negated="true">
                  <connectionPointIn><connection refLocalId="5"/></connectionPointIn>
                </variable>
                <variable formalParameter="IN2">
                  <connectionPointIn><connection refLocalId="6"/></connectionPointIn>
                </variable>
              </inputVariables>
              <outputVariables><variable formalParameter="OUT"/></outputVariables>
            </block>
            <transition localId="8">
              <connectionPointIn><connection refLocalId="3"/></connectionPointIn>
              <condition><connectionPointIn><connection refLocalId="7" formalParameter="OUT"/></connectionPointIn></condition>
            </transition>
            <jumpStep localId="9" targetName="Idle">
              <connectionPointIn><connection refLocalId="8"/></connectionPointIn>
            </jumpStep>
          </SFC>
        </body>
      </pou>
    </pous>
  </types>
</project>
