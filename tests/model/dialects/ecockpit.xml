<?xml version="1.0" encoding="utf-8"?>
<!-- e!COCKPIT: a chart in an action of a POU in ST, a method under addData, a structure. -->
<project xmlns="http://www.plcopen.org/xml/tc6_0200">
  <fileHeader companyName="WAGO" productName="e!COCKPIT" productVersion="e!COCKPIT" creationDateTime="2020-03-01T09:00:00.1234567"/>
  <contentHeader name="Blinds.project">
    <coordinateInfo><fbd><scaling x="1" y="1"/></fbd><ld><scaling x="1" y="1"/></ld><sfc><scaling x="1" y="1"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes>
      <dataType name="Record">
        <baseType>
          <struct>
            <variable name="moves">
              <type><INT/></type>
              <documentation><xhtml xmlns="http://www.w3.org/1999/xhtml"> since start-up</xhtml></documentation>
            </variable>
            <variable name="low"><type><BOOL/></type><initialValue><simpleValue value="TRUE"/></initialValue></variable>
          </struct>
        </baseType>
      </dataType>
    </dataTypes>
    <pous>
      <pou name="Log" pouType="functionBlock">
        <interface><outputVars><variable name="state"><type><derived name="Record"/></type></variable></outputVars></interface>
        <body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml"/></ST></body>
        <addData>
          <data name="http://www.3s-software.com/plcopenxml/method" handleUnknown="implementation">
            <Method name="Note">
              <interface><returnType><BOOL/></returnType><inputVars><variable name="low"><type><BOOL/></type></variable></inputVars></interface>
              <body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">state.moves := state.moves + 1;
state.low := low;
Note := TRUE;</xhtml></ST></body>
              <addData/>
            </Method>
          </data>
        </addData>
      </pou>
    </pous>
  </types>
  <instances><configurations/></instances>
  <addData>
    <data name="http://www.3s-software.com/plcopenxml/application" handleUnknown="implementation">
      <resource name="Application">
        <task name="MainTask" interval="PT0.01S" priority="1">
          <pouInstance name="Blinds" typeName=""/>
          <addData>
            <data name="http://www.3s-software.com/plcopenxml/tasksettings" handleUnknown="implementation">
              <TaskSettings KindOfTask="Cyclic" Interval="10" IntervalUnit="ms"/>
            </data>
          </addData>
        </task>
        <addData>
          <data name="http://www.3s-software.com/plcopenxml/pou" handleUnknown="implementation">
            <pou name="Blinds" pouType="program">
              <interface>
                <inputVars><variable name="button"><type><BOOL/></type></variable></inputVars>
                <localVars><variable name="motor"><type><BOOL/></type></variable><variable name="history"><type><derived name="Log"/></type></variable></localVars>
                <localVars constant="true">
                  <variable name="travel"><type><TIME/></type><initialValue><simpleValue value="T#30ms"/></initialValue></variable>
                </localVars>
              </interface>
              <actions>
                <action name="Lowered"><body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">history.Note(low := TRUE);</xhtml></ST></body></action>
                <action name="Sequence">
                  <body>
                    <SFC>
                      <step localId="0" initialStep="true" name="Wait">
                        <position x="0" y="0"/>
                        <connectionPointIn/>
                        <connectionPointOut formalParameter="sfc"/>
                        <addData>
                          <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                            <attributes xmlns="">
                              <attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Wait</attribute>
                              <attribute guid="6844a48e-46c2-4cc8-a185-a478f3b99cc0">TRUE</attribute>
                            </attributes>
                          </data>
                        </addData>
                      </step>
                      <inVariable localId="101"><position x="0" y="0"/><connectionPointOut/><expression>button</expression></inVariable>
                      <transition localId="1">
                        <position x="0" y="0"/>
                        <connectionPointIn><connection refLocalId="0" formalParameter="sfc"/></connectionPointIn>
                        <condition><connectionPointIn><connection refLocalId="101"/></connectionPointIn></condition>
                      </transition>
                      <step localId="2" name="Move">
                        <position x="0" y="0"/>
                        <connectionPointIn><connection refLocalId="1" formalParameter="sfc"/></connectionPointIn>
                        <connectionPointOut formalParameter="sfc"/>
                        <addData>
                          <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                            <attributes xmlns="">
                              <attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Move</attribute>
                              <attribute guid="a6b08bd8-b696-47e3-9cbf-7408b61c9ff8">Lowered</attribute>
                            </attributes>
                          </data>
                        </addData>
                      </step>
                      <actionBlock localId="3">
                        <position x="0" y="0"/>
                        <connectionPointIn><connection refLocalId="2"/></connectionPointIn>
                        <action localId="230" qualifier="N" duration="" indicator="">
                          <relPosition x="0" y="0"/>
                          <reference name="motor"/>
                          <connectionPointOut/>
                        </action>
                      </actionBlock>
                      <inVariable localId="104"><position x="0" y="0"/><connectionPointOut/><expression>Move.t &gt;= travel</expression></inVariable>
                      <transition localId="4">
                        <position x="0" y="0"/>
                        <connectionPointIn><connection refLocalId="2" formalParameter="sfc"/></connectionPointIn>
                        <condition><connectionPointIn><connection refLocalId="104"/></connectionPointIn></condition>
                      </transition>
                      <jumpStep localId="5" targetName="Wait"><position x="0" y="0"/><connectionPointIn><connection refLocalId="4"/></connectionPointIn></jumpStep>
                    </SFC>
                  </body>
                  <addData>
                    <data name="http://www.3s-software.com/plcopenxml/sfcsettings" handleUnknown="implementation">
                      <SFCSettings>
                        <CalcActiveTransOnly>false</CalcActiveTransOnly>
                        <UseDefaults>false</UseDefaults>
                        <Flags><Init Declare="true" Use="false"/><Reset Declare="true" Use="false"/><Pause Declare="true" Use="false"/></Flags>
                      </SFCSettings>
                    </data>
                  </addData>
                </action>
              </actions>
              <body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">Sequence();</xhtml></ST></body>
            </pou>
          </data>
        </addData>
      </resource>
    </data>
  </addData>
</project>
