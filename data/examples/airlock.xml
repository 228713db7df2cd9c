<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="" productName="sfcert" productVersion="1" creationDateTime="1970-01-01T00:00:00"/>
  <contentHeader name="Airlock">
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
      <pou name="Airlock" pouType="program">
        <interface>
          <inputVars>
            <variable name="request">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[button outside]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="inside">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[somebody stands in the lock]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="cancel">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[button in the lock]]></xhtml:p>
              </documentation>
            </variable>
            <variable name="passed">
              <type>
                <BOOL/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[the lock is empty again]]></xhtml:p>
              </documentation>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="outer_open">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="inner_open">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="fan">
              <type>
                <BOOL/>
              </type>
            </variable>
          </outputVars>
        </interface>
        <body>
          <SFC>
            <step localId="1" name="Closed" width="80" height="30" initialStep="true">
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
                    <xhtml:p><![CDATA[request]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="3" name="Enter" width="80" height="30">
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
            <actionBlock localId="4" width="111" height="24">
              <position x="140" y="123"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="3">
                  <position x="140" y="135"/>
                  <position x="120" y="135"/>
                </connection>
              </connectionPointIn>
              <action localId="19" qualifier="S">
                <relPosition x="0" y="0"/>
                <reference name="outer_open"/>
              </action>
            </actionBlock>
            <transition localId="5" width="20" height="2">
              <position x="70" y="170"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="3">
                  <position x="80" y="170"/>
                  <position x="80" y="150"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[inside]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="6" name="Purge" width="80" height="30">
              <position x="40" y="200"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="5">
                  <position x="80" y="200"/>
                  <position x="80" y="172"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="7" width="111" height="48">
              <position x="140" y="203"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="6">
                  <position x="140" y="215"/>
                  <position x="120" y="215"/>
                </connection>
              </connectionPointIn>
              <action localId="20" qualifier="R">
                <relPosition x="0" y="0"/>
                <reference name="outer_open"/>
              </action>
              <action localId="21" qualifier="N">
                <relPosition x="0" y="30"/>
                <reference name="fan"/>
              </action>
            </actionBlock>
            <transition localId="8" width="20" height="2">
              <position x="70" y="270"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="6">
                  <position x="80" y="270"/>
                  <position x="80" y="230"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[Purge.T >= T#3s]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="9" name="Leave" width="80" height="30">
              <position x="40" y="300"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="8">
                  <position x="80" y="300"/>
                  <position x="80" y="272"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="10" width="111" height="24">
              <position x="140" y="303"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="9">
                  <position x="140" y="315"/>
                  <position x="120" y="315"/>
                </connection>
              </connectionPointIn>
              <action localId="22" qualifier="S">
                <relPosition x="0" y="0"/>
                <reference name="inner_open"/>
              </action>
            </actionBlock>
            <transition localId="11" width="20" height="2">
              <position x="70" y="370"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="16">
                  <position x="80" y="370"/>
                  <position x="80" y="351"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[passed]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="12" name="Shut" width="80" height="30">
              <position x="40" y="400"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="11">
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
            <actionBlock localId="13" width="111" height="24">
              <position x="140" y="403"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="12">
                  <position x="140" y="415"/>
                  <position x="120" y="415"/>
                </connection>
              </connectionPointIn>
              <action localId="23" qualifier="R">
                <relPosition x="0" y="0"/>
                <reference name="inner_open"/>
              </action>
            </actionBlock>
            <transition localId="14" width="20" height="2">
              <position x="70" y="450"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="12">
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
                    <xhtml:p><![CDATA[TRUE]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="15" width="20" height="2">
              <position x="280" y="370"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="16">
                  <position x="290" y="370"/>
                  <position x="290" y="351"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[cancel AND NOT passed]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <selectionDivergence localId="16" width="210" height="1">
              <position x="80" y="350"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="9">
                  <position x="80" y="350"/>
                  <position x="80" y="330"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="210" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <jumpStep localId="17" targetName="Closed" width="12" height="13">
              <position x="74" y="480"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="14">
                  <position x="80" y="480"/>
                  <position x="80" y="452"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <jumpStep localId="18" targetName="Enter" width="12" height="13">
              <position x="284" y="400"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="15">
                  <position x="290" y="400"/>
                  <position x="290" y="372"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <comment localId="90" width="200" height="60">
              <position x="260" y="40"/>
              <content>
                <xhtml:p><![CDATA[This airlock has a mistake in it. Select the refuted property to watch the run that breaks it.]]></xhtml:p>
              </content>
            </comment>
          </SFC>
        </body>
        <addData>
          <data name="urn:sfcert:document:1" handleUnknown="preserve">
            <sfcert xmlns="urn:sfcert:document:1">
              <sentence><![CDATA[Semantics iec.]]></sentence>
              <sentence><![CDATA[Cycle 100 .. 500.]]></sentence>
              <sentence><![CDATA[Invariant one_door : ~ (outer_open /\ inner_open).]]></sentence>
              <sentence><![CDATA[Invariant no_draught at Purge : ~ outer_open.]]></sentence>
              <sentence><![CDATA[Reachable lets_through : active Shut.]]></sentence>
            </sfcert>
          </data>
        </addData>
        <documentation>
          <xhtml:p><![CDATA[An airlock between two rooms, with a mistake in it.]]></xhtml:p>
        </documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations/>
  </instances>
</project>
