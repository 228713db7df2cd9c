<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="" productName="sfcert" productVersion="1" creationDateTime="1970-01-01T00:00:00"/>
  <contentHeader name="Loop">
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
      <pou name="Loop" pouType="program">
        <interface>
          <localVars>
            <variable name="x">
              <type>
                <INT/>
              </type>
              <documentation>
                <xhtml:p><![CDATA[passes so far]]></xhtml:p>
              </documentation>
            </variable>
          </localVars>
        </interface>
        <actions>
          <action name="Increment">
            <body>
              <ST>
                <xhtml:p><![CDATA[x := x + 1;]]></xhtml:p>
              </ST>
            </body>
          </action>
        </actions>
        <body>
          <SFC>
            <step localId="1" name="Init" width="80" height="30" initialStep="true">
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
              <position x="70" y="110"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="8">
                  <position x="80" y="110"/>
                  <position x="80" y="91"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[x < 10]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="3" name="Count" width="80" height="30">
              <position x="40" y="140"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="2">
                  <position x="80" y="140"/>
                  <position x="80" y="112"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="4" width="104" height="24">
              <position x="140" y="143"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="3">
                  <position x="140" y="155"/>
                  <position x="120" y="155"/>
                </connection>
              </connectionPointIn>
              <action localId="10" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="Increment"/>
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
                    <xhtml:p><![CDATA[TRUE]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="6" width="20" height="2">
              <position x="300" y="110"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="8">
                  <position x="310" y="110"/>
                  <position x="310" y="91"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[x >= 10]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <step localId="7" name="Done" width="80" height="30">
              <position x="270" y="140"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="6">
                  <position x="310" y="140"/>
                  <position x="310" y="112"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <selectionDivergence localId="8" width="230" height="1">
              <position x="80" y="90"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="1">
                  <position x="80" y="90"/>
                  <position x="80" y="70"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="230" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <jumpStep localId="9" targetName="Init" width="12" height="13">
              <position x="74" y="220"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="5">
                  <position x="80" y="220"/>
                  <position x="80" y="192"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
          </SFC>
        </body>
        <addData>
          <data name="urn:sfcert:document:1" handleUnknown="preserve">
            <sfcert xmlns="urn:sfcert:document:1">
              <sentence><![CDATA[Semantics iec.]]></sentence>
              <sentence><![CDATA[Invariant bounded : 0 <= x <= 10.]]></sentence>
              <sentence><![CDATA[Invariant exactly_ten at Done : x = 10.]]></sentence>
              <sentence><![CDATA[Reachable finishes : active Done.]]></sentence>
            </sfcert>
          </data>
        </addData>
        <documentation>
          <xhtml:p><![CDATA[The loop of figure 2 of the CertPLC report (J. O. Blech, 2011): count to ten, then stop.]]></xhtml:p>
        </documentation>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations/>
  </instances>
</project>
