<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="" productName="sfcert" productVersion="1" creationDateTime="1970-01-01T00:00:00"/>
  <contentHeader name="Conveyor">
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
      <pou name="Conveyor" pouType="program">
        <interface>
          <inputVars>
            <variable name="box_loaded">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[light barrier at the start]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="at_gauge">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[light barrier at the gauge]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="too_tall">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[upper beam of the gauge]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="at_end">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[light barrier at the end]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="pusher_out">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[limit switch]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="pusher_home">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[limit switch]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="acknowledge">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[the operator has cleared the jam]]></xhtml:p>
              </documentation>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="belt">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="pusher">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="jam_lamp">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="rejects">
              <type>
                <INT/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[since the last good box]]></xhtml:p>
              </documentation>
            </variable>
          </outputVars>
        </interface>
        <actions>
          <action name="CountReject">
            <body>
              <ST>
                <xhtml:p><![CDATA[rejects := rejects + 1;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="ClearRejects">
            <body>
              <ST>
                <xhtml:p><![CDATA[rejects := 0;]]></xhtml:p>
              </ST>
            </body>
          </action>
        </actions>
        <body>
          <SFC>
            <step localId="1" name="Idle" width="80" height="30" initialStep="true">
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
                    <xhtml:p><![CDATA[box_loaded AND pusher_home]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="3" name="Feed" width="80" height="30">
              <position x="40" y="120"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="2">
                  <position x="80" y="120"/>
                  <position x="80" y="92"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="4" width="86" height="24">
              <position x="140" y="123"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="3">
                  <position x="140" y="135"/>
                  <position x="120" y="135"/>
                </connection>
              </connectionPointIn>
              <action localId="29" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="belt"/>
              </action>
            </actionBlock>
            <transition localId="5" width="20" height="2">
              <position x="70" y="190"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="22">
                  <position x="80" y="190"/>
                  <position x="80" y="171"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[at_gauge]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="6" name="Gauge" width="80" height="30">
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
            <transition localId="7" width="20" height="2">
              <position x="70" y="290"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="23">
                  <position x="80" y="290"/>
                  <position x="80" y="271"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[NOT too_tall]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="8" name="Deliver" width="80" height="30">
              <position x="40" y="320"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="7">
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
            <actionBlock localId="9" width="125" height="48">
              <position x="140" y="323"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="8">
                  <position x="140" y="335"/>
                  <position x="120" y="335"/>
                </connection>
              </connectionPointIn>
              <action localId="30" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="belt"/>
              </action>
              <action localId="31" qualifier="P">
                <relPosition x="0" y="30"/>
                <reference name="ClearRejects"/>
              </action>
            </actionBlock>
            <transition localId="10" width="20" height="2">
              <position x="70" y="390"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="8">
                  <position x="80" y="390"/>
                  <position x="80" y="350"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[at_end]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="11" width="20" height="2">
              <position x="320" y="290"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="23">
                  <position x="330" y="290"/>
                  <position x="330" y="271"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[too_tall]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="12" name="Push" width="80" height="30">
              <position x="290" y="320"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="11">
                  <position x="330" y="320"/>
                  <position x="330" y="292"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="13" width="118" height="48">
              <position x="390" y="323"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="12">
                  <position x="390" y="335"/>
                  <position x="370" y="335"/>
                </connection>
              </connectionPointIn>
              <action localId="32" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="pusher"/>
              </action>
              <action localId="33" qualifier="P">
                <relPosition x="0" y="30"/>
                <reference name="CountReject"/>
              </action>
            </actionBlock>
            <transition localId="14" width="20" height="2">
              <position x="320" y="390"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="12">
                  <position x="330" y="390"/>
                  <position x="330" y="350"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[pusher_out]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="15" name="Retract" width="80" height="30">
              <position x="290" y="420"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="14">
                  <position x="330" y="420"/>
                  <position x="330" y="392"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <transition localId="16" width="20" height="2">
              <position x="370" y="490"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="24">
                  <position x="380" y="490"/>
                  <position x="380" y="471"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[pusher_home AND rejects < 3]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="17" width="20" height="2">
              <position x="620" y="490"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="24">
                  <position x="630" y="490"/>
                  <position x="630" y="471"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[rejects >= 3]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="18" width="20" height="2">
              <position x="190" y="190"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="22">
                  <position x="200" y="190"/>
                  <position x="200" y="171"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[NOT at_gauge AND Feed.T >= T#5s]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="19" name="Jam" width="80" height="30">
              <position x="590" y="520"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="17">
                  <position x="630" y="520"/>
                  <position x="630" y="492"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="20" width="125" height="48">
              <position x="690" y="523"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="19">
                  <position x="690" y="535"/>
                  <position x="670" y="535"/>
                </connection>
              </connectionPointIn>
              <action localId="34" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="jam_lamp"/>
              </action>
              <action localId="35" qualifier="P">
                <relPosition x="0" y="30"/>
                <reference name="ClearRejects"/>
              </action>
            </actionBlock>
            <transition localId="21" width="20" height="2">
              <position x="620" y="590"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="19">
                  <position x="630" y="590"/>
                  <position x="630" y="550"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[acknowledge]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <selectionDivergence localId="22" width="120" height="1">
              <position x="80" y="170"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="3">
                  <position x="80" y="170"/>
                  <position x="80" y="150"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="120" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <selectionDivergence localId="23" width="250" height="1">
              <position x="80" y="270"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="6">
                  <position x="80" y="270"/>
                  <position x="80" y="250"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="250" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <selectionDivergence localId="24" width="300" height="1">
              <position x="330" y="470"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="15">
                  <position x="330" y="470"/>
                  <position x="330" y="450"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="300" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <jumpStep localId="25" targetName="Idle" width="12" height="13">
              <position x="74" y="420"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="10">
                  <position x="80" y="420"/>
                  <position x="80" y="392"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <jumpStep localId="26" targetName="Idle" width="12" height="13">
              <position x="374" y="520"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="16">
                  <position x="380" y="520"/>
                  <position x="380" y="492"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <jumpStep localId="27" targetName="Jam" width="12" height="13">
              <position x="194" y="220"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="18">
                  <position x="200" y="220"/>
                  <position x="200" y="192"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <jumpStep localId="28" targetName="Idle" width="12" height="13">
              <position x="624" y="620"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="21">
                  <position x="630" y="620"/>
                  <position x="630" y="592"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
          </SFC>
        </body>
        <addData>
          <data name="urn:sfcert:document:1" handleUnknown="preserve">
            <sfcert xmlns="urn:sfcert:document:1">
              <sentence><![CDATA[Semantics iec.]]></sentence>
              <sentence><![CDATA[Cycle 10 .. 100.]]></sentence>
              <sentence><![CDATA[Invariant interlock : ~ (belt /\ pusher).]]></sentence>
              <sentence><![CDATA[Invariant few_rejects : 0 <= rejects <= 3.]]></sentence>
              <sentence><![CDATA[Invariant feed_is_watched at Feed : elapsed Feed < 5000.]]></sentence>
              <sentence><![CDATA[Invariant jam_stops_all at Jam : ~ belt /\ ~ pusher.]]></sentence>
              <sentence><![CDATA[Reachable can_reject : active Push.]]></sentence>
            </sfcert>
          </data>
        </addData>
        <documentation>
          <xhtml:p><![CDATA[A belt carries each box to a gauge. A pusher moves tall boxes aside; the others ride on to the end.]]></xhtml:p>
        </documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations/>
  </instances>
</project>
