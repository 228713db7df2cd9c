<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="" productName="sfcert" productVersion="1" creationDateTime="1970-01-01T00:00:00"/>
  <contentHeader name="boiler">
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
      <pou name="main" pouType="program">
        <interface>
          <localVars>
            <variable name="start">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="full">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="hot">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="inlet">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="heater">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="outlet">
              <type>
                <BOOL/>
              </type>
            </variable>
          </localVars>
        </interface>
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
                    <xhtml:p><![CDATA[start]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="3" name="Fill" width="80" height="30">
              <position x="40" y="130"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="2">
                  <position x="80" y="130"/>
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
              <position x="140" y="133"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="3">
                  <position x="140" y="145"/>
                  <position x="120" y="145"/>
                </connection>
              </connectionPointIn>
              <action localId="13" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="inlet"/>
              </action>
            </actionBlock>
            <transition localId="5" width="20" height="2">
              <position x="70" y="180"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="3">
                  <position x="80" y="180"/>
                  <position x="80" y="160"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[full]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="6" name="Heat" width="80" height="30">
              <position x="40" y="220"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="5">
                  <position x="80" y="220"/>
                  <position x="80" y="182"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="7" width="86" height="24">
              <position x="140" y="223"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="6">
                  <position x="140" y="235"/>
                  <position x="120" y="235"/>
                </connection>
              </connectionPointIn>
              <action localId="14" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="heater"/>
              </action>
            </actionBlock>
            <transition localId="8" width="20" height="2">
              <position x="70" y="270"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="6">
                  <position x="80" y="270"/>
                  <position x="80" y="250"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[hot]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="9" name="Drain" width="80" height="30">
              <position x="40" y="310"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="8">
                  <position x="80" y="310"/>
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
            <actionBlock localId="10" width="86" height="24">
              <position x="140" y="313"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="9">
                  <position x="140" y="325"/>
                  <position x="120" y="325"/>
                </connection>
              </connectionPointIn>
              <action localId="15" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="outlet"/>
              </action>
            </actionBlock>
            <transition localId="11" width="20" height="2">
              <position x="70" y="360"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="9">
                  <position x="80" y="360"/>
                  <position x="80" y="340"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[Drain.T >= T#5s]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <jumpStep localId="12" targetName="Idle" width="12" height="13">
              <position x="74" y="400"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="11">
                  <position x="80" y="400"/>
                  <position x="80" y="362"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
          </SFC>
        </body>
        <addData>
          <data name="urn:sfcert:document:1" handleUnknown="preserve">
            <sfcert xmlns="urn:sfcert:document:1">
              <sentence><![CDATA[Invariant never_dry : ~ (heater /\ outlet).]]></sentence>
            </sfcert>
          </data>
        </addData>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations/>
  </instances>
</project>
