<?xml version="1.0" encoding="utf-8"?>
<!-- One simultaneous branch ends in a jump, and one transition is linked to nothing. -->
<project xmlns="http://www.plcopen.org/xml/tc6_0200">
  <fileHeader companyName="" productName="CODESYS" productVersion="3.5" creationDateTime="2023-03-01T09:00:00"/>
  <contentHeader name="Jump">
    <coordinateInfo><fbd><scaling x="1" y="1"/></fbd><ld><scaling x="1" y="1"/></ld><sfc><scaling x="1" y="1"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="Jump" pouType="program">
        <interface>
          <inputVars>
            <variable name="go"><type><BOOL/></type></variable>
            <variable name="abort"><type><BOOL/></type></variable>
            <variable name="done"><type><BOOL/></type></variable>
          </inputVars>
        </interface>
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
            <simultaneousDivergence localId="2">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="1" formalParameter="sfc"/></connectionPointIn>
              <connectionPointOut formalParameter="sfc"/>
              <connectionPointOut formalParameter="sfc"/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns=""><attribute guid="23bdaa98-72ec-41f7-817b-9dede5697086">TRUE</attribute></attributes>
                </data>
              </addData>
            </simultaneousDivergence>
            <step localId="3" name="Work">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="2" formalParameter="sfc"/></connectionPointIn>
              <connectionPointOut formalParameter="sfc"/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns=""><attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Work</attribute></attributes>
                </data>
              </addData>
            </step>
            <step localId="4" name="Watch">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="2" formalParameter="sfc"/></connectionPointIn>
              <connectionPointOut formalParameter="sfc"/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns=""><attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Watch</attribute></attributes>
                </data>
              </addData>
            </step>
            <inVariable localId="105"><position x="0" y="0"/><connectionPointOut/><expression>abort</expression></inVariable>
            <transition localId="5">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="4" formalParameter="sfc"/></connectionPointIn>
              <condition><connectionPointIn><connection refLocalId="105"/></connectionPointIn></condition>
            </transition>
            <jumpStep localId="6" targetName="Init"><position x="0" y="0"/><connectionPointIn><connection refLocalId="5"/></connectionPointIn></jumpStep>
            <simultaneousConvergence localId="7">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="3" formalParameter="sfc"/></connectionPointIn>
              <connectionPointIn><connection refLocalId="6" formalParameter="sfc"/></connectionPointIn>
              <connectionPointOut/>
            </simultaneousConvergence>
            <inVariable localId="108"><position x="0" y="0"/><connectionPointOut/><expression>done</expression></inVariable>
            <transition localId="8">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="7" formalParameter="sfc"/></connectionPointIn>
              <condition><connectionPointIn><connection refLocalId="108"/></connectionPointIn></condition>
            </transition>
            <step localId="9" name="Over">
              <position x="0" y="0"/>
              <connectionPointIn><connection refLocalId="8" formalParameter="sfc"/></connectionPointIn>
              <connectionPointOut formalParameter="sfc"/>
              <addData>
                <data name="http://www.3s-software.com/plcopenxml/sfc/element" handleUnknown="implementation">
                  <attributes xmlns=""><attribute guid="38391c6d-6d4a-42f8-8ee7-9f45e5adafa8">Over</attribute></attributes>
                </data>
              </addData>
            </step>
            <transition localId="10">
              <position x="0" y="0"/>
              <connectionPointIn/>
              <condition><inline name=""><ST><xhtml xmlns="http://www.w3.org/1999/xhtml">go</xhtml></ST></inline></condition>
            </transition>
          </SFC>
        </body>
      </pou>
    </pous>
  </types>
  <instances><configurations/></instances>
</project>
