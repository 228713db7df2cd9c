<?xml version="1.0" encoding="utf-8"?>
<!-- TwinCAT: everything under addData, a second copy of the declarations, addresses with a star, globals with no VAR_EXTERNAL, a ladder with a network title. -->
<project xmlns="http://www.plcopen.org/xml/tc6_0200">
  <fileHeader companyName="Beckhoff Automation GmbH" productName="TwinCAT PLC Control" productVersion="3.5.13.20" creationDateTime="2022-03-01T09:00:00.1234567+01:00"/>
  <contentHeader name="Clamp">
    <coordinateInfo><fbd><scaling x="1" y="1"/></fbd><ld><scaling x="1" y="1"/></ld><sfc><scaling x="1" y="1"/></sfc></coordinateInfo>
  </contentHeader>
  <types><dataTypes/><pous/></types>
  <instances><configurations/></instances>
  <addData>
    <data name="http://www.3s-software.com/plcopenxml/application" handleUnknown="implementation">
      <resource name="Application">
        <task name="MainTask" interval="PT0.01S" priority="1">
          <pouInstance name="MAIN" typeName=""/>
          <addData>
            <data name="http://www.3s-software.com/plcopenxml/tasksettings" handleUnknown="implementation">
              <TaskSettings KindOfTask="Cyclic" Interval="10" IntervalUnit="ms"/>
            </data>
          </addData>
        </task>
        <globalVars name="GVL">
          <variable name="part" address="%I*"><type><BOOL/></type></variable>
          <variable name="held" address="%I*"><type><BOOL/></type></variable>
        </globalVars>
        <addData>
          <data name="http://www.3s-software.com/plcopenxml/pou" handleUnknown="implementation">
            <pou name="MAIN" pouType="program">
              <interface>
                <localVars>
                  <variable name="left"><type><BOOL/></type></variable>
                  <variable name="right"><type><BOOL/></type></variable>
                  <variable name="empty"><type><BOOL/></type></variable>
                </localVars>
              </interface>
              <actions>
                <action name="Watch">
                  <body>
                    <LD>
                      <leftPowerRail localId="0"><position x="0" y="0"/><connectionPointOut formalParameter="none"/></leftPowerRail>
                      <comment localId="1" height="0" width="0"><position x="0" y="0"/><content><xhtml xmlns="http://www.w3.org/1999/xhtml"/></content></comment>
                      <vendorElement localId="2">
                        <position x="0" y="0"/>
                        <alternativeText><xhtml xmlns="http://www.w3.org/1999/xhtml"/></alternativeText>
                        <addData>
                          <data name="http://www.3s-software.com/plcopenxml/fbdelementtype" handleUnknown="implementation">
                            <ElementType xmlns="">networktitle</ElementType>
                          </data>
                        </addData>
                      </vendorElement>
                      <contact localId="3" negated="true" storage="none" edge="none">
                        <position x="0" y="0"/>
                        <connectionPointIn><connection refLocalId="0"/></connectionPointIn>
                        <connectionPointOut/>
                        <variable>part</variable>
                      </contact>
                      <coil localId="4" negated="false" storage="none">
                        <position x="0" y="0"/>
                        <connectionPointIn><connection refLocalId="3"/></connectionPointIn>
                        <connectionPointOut/>
                        <variable>empty</variable>
                      </coil>
                      <rightPowerRail localId="2147483646"><position x="0" y="0"/><connectionPointIn/></rightPowerRail>
                    </LD>
                  </body>
                </action>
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
                  <actionBlock localId="1">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="0"/></connectionPointIn>
                    <action localId="210" qualifier="N" duration="" indicator="">
                      <relPosition x="0" y="0"/>
                      <reference name="Watch"/>
                      <connectionPointOut/>
                    </action>
                  </actionBlock>
                  <inVariable localId="102"><position x="0" y="0"/><connectionPointOut/><expression>GVL.part</expression></inVariable>
                  <transition localId="2">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="0" formalParameter="sfc"/></connectionPointIn>
                    <condition><connectionPointIn><connection refLocalId="102"/></connectionPointIn></condition>
                  </transition>
                  <simultaneousDivergence localId="3">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="2" formalParameter="sfc"/></connectionPointIn>
                    <connectionPointOut formalParameter="sfc"/>
                    <connectionPointOut formalParameter="sfc"/>
                    <addData>
                      <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                        <attributes xmlns=""><attribute guid="23bdaa98-72ec-41f7-817b-9dede5697086">TRUE</attribute></attributes>
                      </data>
                    </addData>
                  </simultaneousDivergence>
                  <step localId="4" name="CloseLeft">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="3" formalParameter="sfc"/></connectionPointIn>
                    <connectionPointOut formalParameter="sfc"/>
                    <addData>
                      <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                        <attributes xmlns=""><attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">CloseLeft</attribute></attributes>
                      </data>
                    </addData>
                  </step>
                  <actionBlock localId="5">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="4"/></connectionPointIn>
                    <action localId="250" qualifier="N" duration="" indicator=""><relPosition x="0" y="0"/><reference name="left"/><connectionPointOut/></action>
                  </actionBlock>
                  <step localId="6" name="CloseRight">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="3" formalParameter="sfc"/></connectionPointIn>
                    <connectionPointOut formalParameter="sfc"/>
                    <addData>
                      <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                        <attributes xmlns=""><attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">CloseRight</attribute></attributes>
                      </data>
                    </addData>
                  </step>
                  <actionBlock localId="7">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="6"/></connectionPointIn>
                    <action localId="270" qualifier="S" duration="" indicator="">
                      <relPosition x="0" y="0"/>
                      <reference name="right"/>
                      <connectionPointOut/>
                    </action>
                  </actionBlock>
                  <simultaneousConvergence localId="8">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="4" formalParameter="sfc"/></connectionPointIn>
                    <connectionPointIn><connection refLocalId="6" formalParameter="sfc"/></connectionPointIn>
                    <connectionPointOut/>
                  </simultaneousConvergence>
                  <inVariable localId="109"><position x="0" y="0"/><connectionPointOut/><expression>held</expression></inVariable>
                  <transition localId="9">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="8" formalParameter="sfc"/></connectionPointIn>
                    <condition><connectionPointIn><connection refLocalId="109"/></connectionPointIn></condition>
                  </transition>
                  <step localId="10" name="Release">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="9" formalParameter="sfc"/></connectionPointIn>
                    <connectionPointOut formalParameter="sfc"/>
                    <addData>
                      <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                        <attributes xmlns=""><attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Release</attribute></attributes>
                      </data>
                    </addData>
                  </step>
                  <actionBlock localId="11">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="10"/></connectionPointIn>
                    <action localId="310" qualifier="R" duration="" indicator="">
                      <relPosition x="0" y="0"/>
                      <reference name="right"/>
                      <connectionPointOut/>
                    </action>
                  </actionBlock>
                  <inVariable localId="112"><position x="0" y="0"/><connectionPointOut/><expression>NOT part</expression></inVariable>
                  <transition localId="12">
                    <position x="0" y="0"/>
                    <connectionPointIn><connection refLocalId="10" formalParameter="sfc"/></connectionPointIn>
                    <condition><connectionPointIn><connection refLocalId="112"/></connectionPointIn></condition>
                  </transition>
                  <jumpStep localId="13" targetName="Init"><position x="0" y="0"/><connectionPointIn><connection refLocalId="12"/></connectionPointIn></jumpStep>
                </SFC>
              </body>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/interfaceasplaintext" handleUnknown="implementation">
                  <InterfaceAsPlainText><xhtml xmlns="http://www.w3.org/1999/xhtml">PROGRAM MAIN
VAR
	left, right, empty : BOOL;
END_VAR</xhtml></InterfaceAsPlainText>
                </data>
                <data name="http://www.3s-software.com/plcopenxml/sfcsettings" handleUnknown="implementation">
                  <SFCSettings>
                    <CalcActiveTransOnly>false</CalcActiveTransOnly>
                    <UseDefaults>false</UseDefaults>
                    <Flags><Init Declare="true" Use="false"/><Reset Declare="true" Use="false"/><Pause Declare="true" Use="false"/></Flags>
                  </SFCSettings>
                </data>
                <data name="http://www.3s-software.com/plcopenxml/objectid" handleUnknown="discard">
                  <ObjectId>00000000-0000-0000-0000-000000000002</ObjectId>
                </data>
              </addData>
            </pou>
          </data>
        </addData>
      </resource>
    </data>
    <data name="http://www.3s-software.com/plcopenxml/projectstructure" handleUnknown="discard">
      <ProjectStructure><Object Name="Clamp"/></ProjectStructure>
    </data>
  </addData>
</project>
