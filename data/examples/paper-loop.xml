<?xml version="1.0" encoding="utf-8"?>
<project xmlns="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml">
  <fileHeader companyName="" productName="sfcert" productVersion="1" creationDateTime="1970-01-01T00:00:00"/>
  <contentHeader name="main">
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
            <variable name="x">
              <type>
                <INT/>
              </type>
            </variable>
            <variable name="y">
              <type>
                <INT/>
              </type>
              <initialValue>
                <simpleValue value="1"/>
              </initialValue>
            </variable>
          </localVars>
        </interface>
        <actions>
          <action name="Prime">
            <body>
              <ST>
                <xhtml:p><![CDATA[IF y < 100 THEN y := y + 2; END_IF;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="Inc">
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
            <actionBlock localId="2" width="86" height="24">
              <position x="140" y="43"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="1">
                  <position x="140" y="55"/>
                  <position x="120" y="55"/>
                </connection>
              </connectionPointIn>
              <action localId="11" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="Prime"/>
              </action>
            </actionBlock>
            <step localId="3" name="Step2" width="80" height="30">
              <position x="40" y="150"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="6">
                  <position x="80" y="150"/>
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
            <actionBlock localId="4" width="86" height="24">
              <position x="140" y="153"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="3">
                  <position x="140" y="165"/>
                  <position x="120" y="165"/>
                </connection>
              </connectionPointIn>
              <action localId="12" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="Inc"/>
              </action>
            </actionBlock>
            <step localId="5" name="Done" width="80" height="30">
              <position x="250" y="150"/>
              <connectionPointIn>
                <relPosition x="40" y="0"/>
                <connection refLocalId="8">
                  <position x="290" y="150"/>
                  <position x="290" y="112"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="40" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="80" y="15"/>
              </connectionPointOutAction>
            </step>
            <transition localId="6" width="20" height="2">
              <position x="70" y="110"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="9">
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
            <transition localId="7" width="20" height="2">
              <position x="70" y="200"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="3">
                  <position x="80" y="200"/>
                  <position x="80" y="180"/>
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
            <transition localId="8" width="20" height="2">
              <position x="280" y="110"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="9">
                  <position x="290" y="110"/>
                  <position x="290" y="91"/>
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
            <selectionDivergence localId="9" width="210" height="1">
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
                <relPosition x="210" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <jumpStep localId="10" targetName="Init" width="12" height="13">
              <position x="74" y="240"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="7">
                  <position x="80" y="240"/>
                  <position x="80" y="202"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
          </SFC>
          <addData>
            <data name="urn:sfcert:document:1" handleUnknown="preserve">
              <sfcert xmlns="urn:sfcert:document:1" order="text"/>
            </data>
          </addData>
        </body>
        <addData>
          <data name="urn:sfcert:document:1" handleUnknown="preserve">
            <sfcert xmlns="urn:sfcert:document:1">
              <sentence><![CDATA[Semantics certplc.]]></sentence>
              <sentence><![CDATA[Invariant figure_9 : 0 < y by sfc_invariant.]]></sentence>
              <sentence><![CDATA[Invariant bounded : 0 <= x <= 10.]]></sentence>
              <sentence><![CDATA[Invariant one_token : ~ (active Step2 /\ active Done).]]></sentence>
              <sentence><![CDATA[Invariant exactly_ten at Done : x = 10 by sfc_invariant.]]></sentence>
              <sentence><![CDATA[Lemma figure_7 : forall s, reachable chart s ->
  forall a, In a (pending_actions (current s)) -> a = Prime \/ a = Inc.
Proof.
  intros s Hs a Ha.
  destruct (only_declared_actions s Hs a Ha) as [<-|[<-|[]]]; auto.
Qed.]]></sentence>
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
