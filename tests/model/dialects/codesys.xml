<?xml version="1.0" encoding="utf-8"?>
<!-- CODESYS: no coordinates, conditions in variable boxes, behaviour in step actions alone, a flag that it declares itself, a named list of globals. -->
<project xmlns="http://www.plcopen.org/xml/tc6_0200">
  <fileHeader companyName="" productName="CODESYS" productVersion="CODESYS V3.5 SP18" creationDateTime="2023-03-01T09:00:00.1234567"/>
  <contentHeader name="Drill.project">
    <coordinateInfo><fbd><scaling x="1" y="1"/></fbd><ld><scaling x="1" y="1"/></ld><sfc><scaling x="1" y="1"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes>
      <dataType name="Motion">
        <baseType><enum><values><value name="Rest" value="0"/><value name="Feed" value="4"/></values></enum></baseType>
      </dataType>
    </dataTypes>
    <pous>
      <pou name="Drill" pouType="program">
        <interface>
          <inputVars><variable name="go"><type><BOOL/></type></variable><variable name="deep"><type><BOOL/></type></variable></inputVars>
          <localVars>
            <variable name="spindle"><type><BOOL/></type></variable>
            <variable name="holes"><type><INT/></type></variable>
            <variable name="turns"><type><INT/></type></variable>
            <variable name="move"><type><derived name="Motion"/></type></variable>
          </localVars>
        </interface>
        <actions>
          <action name="Start"><body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">spindle := TRUE;
move := Motion.Feed;</xhtml></ST></body></action>
          <action name="Turn">
            <body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">IF turns &lt; Plant.most THEN turns := turns + 1; END_IF</xhtml></ST></body>
          </action>
          <action name="Stop">
            <body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">spindle := FALSE;
move := Motion.Rest;
holes := holes + 1;</xhtml></ST></body>
          </action>
          <action name="Later"><body><ST><xhtml xmlns="http://www.w3.org/1999/xhtml"/></ST></body></action>
        </actions>
        <body>
          <SFC>
            <step localId="0" initialStep="true" name="Init">
              <position x="0" y="0"/>
              <connectionPointIn/>
              <connectionPointOut formalParameter="sfc"/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns="">
                    <attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Init</attribute>
                    <attribute guid="6844a48e-46c2-4cc8-a185-a478f3b99cc0">TRUE</attribute>
                  </attributes>
                </data>
              </addData>
            </step>
            <inVariable localId="101"><position x="0" y="0"/><connectionPointOut/><expression>go</expression></inVariable>
            <transition localId="1">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="0" formalParameter="sfc"/></connectionPointIn>
              <condition><connectionPointIn><connection refLocalId="101"/></connectionPointIn></condition>
            </transition>
            <step localId="2" name="Bore">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="1" formalParameter="sfc"/></connectionPointIn>
              <connectionPointOut formalParameter="sfc"/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns="">
                    <attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Bore</attribute>
                    <attribute guid="a6b08bd8-b696-47e3-9cbf-7408b61c9ff8">Start</attribute>
                    <attribute guid="700a583f-b4d4-43e4-8c14-629c7cd3bec8">Turn</attribute>
                    <attribute guid="a2621e18-7de3-4ea6-ae6d-89e9e0b7befd">Stop</attribute>
                  </attributes>
                </data>
              </addData>
            </step>
            <selectionDivergence localId="3">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="2" formalParameter="sfc"/></connectionPointIn>
              <connectionPointOut formalParameter="sfc"/>
              <connectionPointOut formalParameter="sfc"/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns=""><attribute guid="23bdaa98-72ec-41f7-817b-9dede5697086">FALSE</attribute></attributes>
                </data>
              </addData>
            </selectionDivergence>
            <inVariable localId="104"><position x="0" y="0"/><connectionPointOut/><expression>deep</expression></inVariable>
            <transition localId="4">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="3" formalParameter="sfc"/></connectionPointIn>
              <condition><connectionPointIn><connection refLocalId="104"/></connectionPointIn></condition>
            </transition>
            <jumpStep localId="5" targetName="Init"><position x="0" y="0"/><connectionPointIn><connection refLocalId="4"/></connectionPointIn></jumpStep>
            <inVariable localId="106"><position x="0" y="0"/><connectionPointOut/><expression>Bore.t &gt; T#50ms</expression></inVariable>
            <transition localId="6">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="3" formalParameter="sfc"/></connectionPointIn>
              <condition><connectionPointIn><connection refLocalId="106"/></connectionPointIn></condition>
            </transition>
            <step localId="7" name="Jammed">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="6" formalParameter="sfc"/></connectionPointIn>
              <connectionPointOut formalParameter="sfc"/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns=""><attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Jammed</attribute></attributes>
                </data>
              </addData>
            </step>
            <inVariable localId="108"><position x="0" y="0"/><connectionPointOut/><expression>NOT go</expression></inVariable>
            <transition localId="8">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="7" formalParameter="sfc"/></connectionPointIn>
              <condition><connectionPointIn><connection refLocalId="108"/></connectionPointIn></condition>
            </transition>
            <jumpStep localId="9" targetName="Init"><position x="0" y="0"/><connectionPointIn><connection refLocalId="8"/></connectionPointIn></jumpStep>
          </SFC>
        </body>
        <addData>
          <data name="http://www.3s-software.com/plcopenxml/sfcsettings" handleUnknown="implementation">
            <SFCSettings>
              <CalcActiveTransOnly>false</CalcActiveTransOnly>
              <UseDefaults>false</UseDefaults>
              <Flags><Init Declare="true" Use="false"/><Reset Declare="true" Use="true"/><Pause Declare="true" Use="false"/></Flags>
            </SFCSettings>
          </data>
          <data name="http://www.3s-software.com/plcopenxml/objectid" handleUnknown="discard">
            <ObjectId>00000000-0000-0000-0000-000000000001</ObjectId>
          </data>
        </addData>
      </pou>
    </pous>
  </types>
  <instances><configurations/></instances>
  <addData>
    <data name="http://www.3s-software.com/plcopenxml/globalvars" handleUnknown="implementation">
      <globalVars name="Plant" constant="true">
        <variable name="most"><type><INT/></type><initialValue><simpleValue value="3"/></initialValue></variable>
      </globalVars>
    </data>
    <data name="http://www.3s-software.com/plcopenxml/application" handleUnknown="implementation">
      <resource name="Application">
        <task name="MainTask" interval="PT0.01S" priority="1">
          <pouInstance name="Drill" typeName=""/>
          <addData>
            <data name="http://www.3s-software.com/plcopenxml/tasksettings" handleUnknown="implementation">
              <TaskSettings KindOfTask="Cyclic" Interval="10" IntervalUnit="ms"/>
            </data>
          </addData>
        </task>
      </resource>
    </data>
  </addData>
</project>
