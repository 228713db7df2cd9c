<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="" productName="sfcert" productVersion="1" creationDateTime="1970-01-01T00:00:00"/>
  <contentHeader name="Mixer">
    <coordinateInfo>
      <fbd>
        <scaling x="1" y="1"/>
      </fbd>
      <ld>
        <scaling x="1" y="1"/>
      </ld>
      <sfc>
        <scaling x="1" y="1"/>
      </sfc>
    </coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes/>
    <pous>
      <pou name="Mixer" pouType="program">
        <interface>
          <inputVars>
            <variable name="start">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="water_dosed">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[the flow meter has reached its preset]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="syrup_dosed">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="temperature">
              <type>
                <INT/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[degrees Celsius]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="empty">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[level switch at the bottom]]></xhtml:p>
              </documentation>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="water_valve">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="syrup_valve">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="stirrer">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="heater">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="drain_valve">
              <type>
                <BOOL/>
              </type>
            </variable>
          </outputVars>
        </interface>
        <body>
          <SFC>
            <step localId="1" name="Ready" width="80" height="30" initialStep="true">
              <position x="40" y="40"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <transition localId="2" width="20" height="2">
              <position x="70" y="90"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="1">
                  <position x="80" y="90"/>
                  <position x="80" y="70"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[start AND empty]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="3" name="Water" width="80" height="30">
              <position x="40" y="140"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="21">
                  <position x="80" y="140"/>
                  <position x="80" y="123"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="4" width="118" height="24">
              <position x="140" y="143"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="3">
                  <position x="140" y="155"/>
                  <position x="120" y="155"/>
                </connection>
              </connectionPointIn>
              <action localId="24" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="water_valve"/>
              </action>
            </actionBlock>
            <transition localId="5" width="20" height="2">
              <position x="70" y="190"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="3">
                  <position x="80" y="190"/>
                  <position x="80" y="170"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[water_dosed]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="6" name="WaterIn" width="80" height="30">
              <position x="40" y="220"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="5">
                  <position x="80" y="220"/>
                  <position x="80" y="192"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="7" width="89" height="24">
              <position x="140" y="223"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="6">
                  <position x="140" y="235"/>
                  <position x="120" y="235"/>
                </connection>
              </connectionPointIn>
              <action localId="25" qualifier="S">
                <relPosition x="0" y="0"/>
                <reference name="stirrer"/>
              </action>
            </actionBlock>
            <step localId="8" name="Syrup" width="80" height="30">
              <position x="290" y="140"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="21">
                  <position x="330" y="140"/>
                  <position x="330" y="123"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="9" width="148" height="24">
              <position x="390" y="143"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="8">
                  <position x="390" y="155"/>
                  <position x="370" y="155"/>
                </connection>
              </connectionPointIn>
              <action localId="26" qualifier="D" duration="T#2s">
                <relPosition x="0" y="0"/>
                <reference name="syrup_valve"/>
              </action>
            </actionBlock>
            <transition localId="10" width="20" height="2">
              <position x="320" y="190"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="8">
                  <position x="330" y="190"/>
                  <position x="330" y="170"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[syrup_dosed]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="11" name="SyrupIn" width="80" height="30">
              <position x="290" y="220"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="10">
                  <position x="330" y="220"/>
                  <position x="330" y="192"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <transition localId="12" width="20" height="2">
              <position x="70" y="290"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="22">
                  <position x="80" y="290"/>
                  <position x="80" y="273"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[TRUE]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="13" name="Heat" width="80" height="30">
              <position x="40" y="320"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="12">
                  <position x="80" y="320"/>
                  <position x="80" y="292"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="14" width="86" height="24">
              <position x="140" y="323"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="13">
                  <position x="140" y="335"/>
                  <position x="120" y="335"/>
                </connection>
              </connectionPointIn>
              <action localId="27" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="heater"/>
              </action>
            </actionBlock>
            <transition localId="15" width="20" height="2">
              <position x="70" y="370"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="13">
                  <position x="80" y="370"/>
                  <position x="80" y="350"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[temperature >= 80]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="16" name="Hold" width="80" height="30">
              <position x="40" y="400"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="15">
                  <position x="80" y="400"/>
                  <position x="80" y="372"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <transition localId="17" width="20" height="2">
              <position x="70" y="450"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="16">
                  <position x="80" y="450"/>
                  <position x="80" y="430"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[Hold.T >= T#30s]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="18" name="Drain" width="80" height="30">
              <position x="40" y="480"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="17">
                  <position x="80" y="480"/>
                  <position x="80" y="452"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="19" width="118" height="48">
              <position x="140" y="483"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="18">
                  <position x="140" y="495"/>
                  <position x="120" y="495"/>
                </connection>
              </connectionPointIn>
              <action localId="28" qualifier="R">
                <relPosition x="0" y="0"/>
                <reference name="stirrer"/>
              </action>
              <action localId="29" qualifier="N">
                <relPosition x="0" y="30"/>
                <reference name="drain_valve"/>
              </action>
            </actionBlock>
            <transition localId="20" width="20" height="2">
              <position x="70" y="550"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="18">
                  <position x="80" y="550"/>
                  <position x="80" y="510"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[empty]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <simultaneousDivergence localId="21" width="250" height="3">
              <position x="80" y="120"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="2">
                  <position x="80" y="120"/>
                  <position x="80" y="92"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="3"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="250" y="3"/>
              </connectionPointOut>
            </simultaneousDivergence>
            <simultaneousConvergence localId="22" width="250" height="3">
              <position x="80" y="270"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="6">
                  <position x="80" y="270"/>
                  <position x="80" y="250"/>
                </connection>
              </connectionPointIn>
              <connectionPointIn>
                <relPosition x="250" y="0"/>
                <connection refLocalId="11">
                  <position x="330" y="270"/>
                  <position x="330" y="250"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="0" y="3"/>
              </connectionPointOut>
            </simultaneousConvergence>
            <jumpStep localId="23" targetName="Ready" width="12" height="13">
              <position x="74" y="580"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="20">
                  <position x="80" y="580"/>
                  <position x="80" y="552"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
          </SFC>
        </body>
        <addData>
          <data name="urn:sfcert:document:1" handleUnknown="preserve">
            <sfcert xmlns="urn:sfcert:document:1">
              <sentence><![CDATA[Semantics iec.]]></sentence>
              <sentence><![CDATA[Invariant nothing_wasted : drain_valve -> ~ water_valve /\ ~ syrup_valve.]]></sentence>
              <sentence><![CDATA[Invariant stirred_while_heated at Heat : stirrer.]]></sentence>
              <sentence><![CDATA[Successor stops_heating : old heater /\ temperature >= 80 -> ~ heater.]]></sentence>
              <sentence><![CDATA[Reachable finishes_a_batch : active Drain.]]></sentence>
            </sfcert>
          </data>
        </addData>
        <documentation>
          <xhtml:p><![CDATA[Doses two liquids at once, then stirs and heats the batch, and drains it.]]></xhtml:p>
        </documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations/>
  </instances>
</project>
