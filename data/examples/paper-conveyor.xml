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
      <pou name="MILLIMETRES" pouType="function">
        <interface>
          <returnType>
            <INT/>
          </returnType>
          <inputVars>
            <variable name="reading">
              <type>
                <INT/>
              </type>
            </variable>
          </inputVars>
        </interface>
        <body>
          <ST>
            <xhtml:p/>
          </ST>
        </body>
      </pou>
      <pou name="main" pouType="program">
        <interface>
          <inputVars>
            <variable name="run">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="reset">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="at_entry">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="at_gauge">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="at_pusher">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="at_exit">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="clamped">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="labelled">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="pusher_out">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="pusher_in">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="gauge">
              <type>
                <INT/>
              </type>
            </variable>
          </inputVars>
          <outputVars>
            <variable name="belt">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="clamp">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="label">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="push">
              <type>
                <BOOL/>
              </type>
            </variable>
            <variable name="alarm">
              <type>
                <BOOL/>
              </type>
            </variable>
          </outputVars>
          <localVars>
            <variable name="fed">
              <type>
                <SINT/>
              </type>
            </variable>
            <variable name="passed">
              <type>
                <SINT/>
              </type>
            </variable>
            <variable name="rejected">
              <type>
                <SINT/>
              </type>
            </variable>
            <variable name="size">
              <type>
                <INT/>
              </type>
            </variable>
          </localVars>
        </interface>
        <actions>
          <action name="ClearCounts">
            <body>
              <ST>
                <xhtml:p><![CDATA[fed := 0; passed := 0; rejected := 0;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="CountFed">
            <body>
              <ST>
                <xhtml:p><![CDATA[fed := fed + 1;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="CountPassed">
            <body>
              <ST>
                <xhtml:p><![CDATA[passed := passed + 1;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="CountRejected">
            <body>
              <ST>
                <xhtml:p><![CDATA[rejected := rejected + 1;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="BeltOn">
            <body>
              <ST>
                <xhtml:p><![CDATA[belt := TRUE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="BeltOff">
            <body>
              <ST>
                <xhtml:p><![CDATA[belt := FALSE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="CloseClamp">
            <body>
              <ST>
                <xhtml:p><![CDATA[clamp := TRUE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="OpenClamp">
            <body>
              <ST>
                <xhtml:p><![CDATA[clamp := FALSE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="Measure">
            <body>
              <ST>
                <xhtml:p><![CDATA[size := MILLIMETRES(gauge);]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="LabelOn">
            <body>
              <ST>
                <xhtml:p><![CDATA[label := TRUE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="LabelOff">
            <body>
              <ST>
                <xhtml:p><![CDATA[label := FALSE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="Extend">
            <body>
              <ST>
                <xhtml:p><![CDATA[push := TRUE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="Retract">
            <body>
              <ST>
                <xhtml:p><![CDATA[push := FALSE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="RaiseAlarm">
            <body>
              <ST>
                <xhtml:p><![CDATA[alarm := TRUE;]]></xhtml:p>
              </ST>
            </body>
          </action>
          <action name="ClearAlarm">
            <body>
              <ST>
                <xhtml:p><![CDATA[alarm := FALSE;]]></xhtml:p>
              </ST>
            </body>
          </action>
        </actions>
        <body>
          <SFC>
            <step localId="1" name="Idle" width="100" height="30" initialStep="true">
              <position x="40" y="40"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <step localId="2" name="NewBatch" width="100" height="30">
              <position x="40" y="130"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="42">
                  <position x="90" y="130"/>
                  <position x="90" y="92"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="3" width="118" height="24">
              <position x="160" y="133"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="2">
                  <position x="160" y="145"/>
                  <position x="140" y="145"/>
                </connection>
              </connectionPointIn>
              <action localId="78" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="ClearCounts"/>
              </action>
            </actionBlock>
            <step localId="4" name="Waiting" width="100" height="30">
              <position x="40" y="220"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="43">
                  <position x="90" y="220"/>
                  <position x="90" y="182"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <step localId="5" name="Admitting" width="100" height="30">
              <position x="40" y="330"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="44">
                  <position x="90" y="330"/>
                  <position x="90" y="292"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="6" width="96" height="24">
              <position x="160" y="333"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="5">
                  <position x="160" y="345"/>
                  <position x="140" y="345"/>
                </connection>
              </connectionPointIn>
              <action localId="79" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="CountFed"/>
              </action>
            </actionBlock>
            <step localId="7" name="Feeding" width="100" height="30">
              <position x="40" y="420"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="47">
                  <position x="90" y="420"/>
                  <position x="90" y="382"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="8" width="86" height="24">
              <position x="160" y="423"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="7">
                  <position x="160" y="435"/>
                  <position x="140" y="435"/>
                </connection>
              </connectionPointIn>
              <action localId="80" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="BeltOn"/>
              </action>
            </actionBlock>
            <step localId="9" name="Halting" width="100" height="30">
              <position x="40" y="530"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="48">
                  <position x="90" y="530"/>
                  <position x="90" y="492"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="10" width="89" height="24">
              <position x="160" y="533"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="9">
                  <position x="160" y="545"/>
                  <position x="140" y="545"/>
                </connection>
              </connectionPointIn>
              <action localId="81" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="BeltOff"/>
              </action>
            </actionBlock>
            <step localId="11" name="Clamping" width="100" height="30">
              <position x="40" y="620"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="50">
                  <position x="90" y="620"/>
                  <position x="90" y="582"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="12" width="111" height="24">
              <position x="160" y="623"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="11">
                  <position x="160" y="635"/>
                  <position x="140" y="635"/>
                </connection>
              </connectionPointIn>
              <action localId="82" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="CloseClamp"/>
              </action>
            </actionBlock>
            <step localId="13" name="Gauging" width="100" height="30">
              <position x="40" y="730"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="73">
                  <position x="90" y="730"/>
                  <position x="90" y="714"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="14" width="89" height="24">
              <position x="160" y="733"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="13">
                  <position x="160" y="745"/>
                  <position x="140" y="745"/>
                </connection>
              </connectionPointIn>
              <action localId="83" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="Measure"/>
              </action>
            </actionBlock>
            <step localId="15" name="Gauged" width="100" height="30">
              <position x="40" y="820"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="52">
                  <position x="90" y="820"/>
                  <position x="90" y="782"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <step localId="16" name="Labelling" width="100" height="30">
              <position x="280" y="730"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="73">
                  <position x="330" y="730"/>
                  <position x="330" y="714"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="17" width="89" height="24">
              <position x="400" y="733"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="16">
                  <position x="400" y="745"/>
                  <position x="380" y="745"/>
                </connection>
              </connectionPointIn>
              <action localId="84" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="LabelOn"/>
              </action>
            </actionBlock>
            <step localId="18" name="LabelDone" width="100" height="30">
              <position x="280" y="820"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="53">
                  <position x="330" y="820"/>
                  <position x="330" y="782"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="19" width="96" height="24">
              <position x="400" y="823"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="18">
                  <position x="400" y="835"/>
                  <position x="380" y="835"/>
                </connection>
              </connectionPointIn>
              <action localId="85" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="LabelOff"/>
              </action>
            </actionBlock>
            <step localId="20" name="Releasing" width="100" height="30">
              <position x="40" y="930"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="54">
                  <position x="90" y="930"/>
                  <position x="90" y="892"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="21" width="104" height="24">
              <position x="160" y="933"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="20">
                  <position x="160" y="945"/>
                  <position x="140" y="945"/>
                </connection>
              </connectionPointIn>
              <action localId="86" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="OpenClamp"/>
              </action>
            </actionBlock>
            <step localId="22" name="ToPusher" width="100" height="30">
              <position x="40" y="1040"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="55">
                  <position x="90" y="1040"/>
                  <position x="90" y="1002"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="23" width="86" height="24">
              <position x="160" y="1043"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="22">
                  <position x="160" y="1055"/>
                  <position x="140" y="1055"/>
                </connection>
              </connectionPointIn>
              <action localId="87" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="BeltOn"/>
              </action>
            </actionBlock>
            <step localId="24" name="AtPushPoint" width="100" height="30">
              <position x="40" y="1130"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="57">
                  <position x="90" y="1130"/>
                  <position x="90" y="1092"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="25" width="89" height="24">
              <position x="160" y="1133"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="24">
                  <position x="160" y="1145"/>
                  <position x="140" y="1145"/>
                </connection>
              </connectionPointIn>
              <action localId="88" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="BeltOff"/>
              </action>
            </actionBlock>
            <step localId="26" name="Pushing" width="100" height="30">
              <position x="40" y="1220"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="58">
                  <position x="90" y="1220"/>
                  <position x="90" y="1182"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="27" width="86" height="24">
              <position x="160" y="1223"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="26">
                  <position x="160" y="1235"/>
                  <position x="140" y="1235"/>
                </connection>
              </connectionPointIn>
              <action localId="89" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="Extend"/>
              </action>
            </actionBlock>
            <step localId="28" name="Retracting" width="100" height="30">
              <position x="40" y="1310"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="59">
                  <position x="90" y="1310"/>
                  <position x="90" y="1272"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="29" width="89" height="24">
              <position x="160" y="1313"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="28">
                  <position x="160" y="1325"/>
                  <position x="140" y="1325"/>
                </connection>
              </connectionPointIn>
              <action localId="90" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="Retract"/>
              </action>
            </actionBlock>
            <step localId="30" name="Rejecting" width="100" height="30">
              <position x="40" y="1400"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="60">
                  <position x="90" y="1400"/>
                  <position x="90" y="1362"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="31" width="133" height="24">
              <position x="160" y="1403"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="30">
                  <position x="160" y="1415"/>
                  <position x="140" y="1415"/>
                </connection>
              </connectionPointIn>
              <action localId="91" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="CountRejected"/>
              </action>
            </actionBlock>
            <step localId="32" name="ToExit" width="100" height="30">
              <position x="290" y="1040"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="56">
                  <position x="340" y="1040"/>
                  <position x="340" y="1002"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="33" width="86" height="24">
              <position x="410" y="1043"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="32">
                  <position x="410" y="1055"/>
                  <position x="390" y="1055"/>
                </connection>
              </connectionPointIn>
              <action localId="92" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="BeltOn"/>
              </action>
            </actionBlock>
            <step localId="34" name="Passing" width="100" height="30">
              <position x="290" y="1150"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="62">
                  <position x="340" y="1150"/>
                  <position x="340" y="1112"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="35" width="118" height="48">
              <position x="410" y="1153"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="34">
                  <position x="410" y="1165"/>
                  <position x="390" y="1165"/>
                </connection>
              </connectionPointIn>
              <action localId="93" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="BeltOff"/>
              </action>
              <action localId="94" qualifier="N">
                <relPosition x="0" y="30"/>
                <reference name="CountPassed"/>
              </action>
            </actionBlock>
            <step localId="36" name="Jammed" width="100" height="30">
              <position x="560" y="1150"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="63">
                  <position x="610" y="1150"/>
                  <position x="610" y="1112"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="37" width="111" height="48">
              <position x="680" y="1153"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="36">
                  <position x="680" y="1165"/>
                  <position x="660" y="1165"/>
                </connection>
              </connectionPointIn>
              <action localId="95" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="BeltOff"/>
              </action>
              <action localId="96" qualifier="N">
                <relPosition x="0" y="30"/>
                <reference name="RaiseAlarm"/>
              </action>
            </actionBlock>
            <step localId="38" name="Cleared" width="100" height="30">
              <position x="560" y="1260"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="65">
                  <position x="610" y="1260"/>
                  <position x="610" y="1222"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="39" width="111" height="24">
              <position x="680" y="1263"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="38">
                  <position x="680" y="1275"/>
                  <position x="660" y="1275"/>
                </connection>
              </connectionPointIn>
              <action localId="97" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="ClearAlarm"/>
              </action>
            </actionBlock>
            <step localId="40" name="Overrun" width="100" height="30">
              <position x="510" y="330"/>
              <connectionPointIn>
                <relPosition x="50" y="0"/>
                <connection refLocalId="46">
                  <position x="560" y="330"/>
                  <position x="560" y="292"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="50" y="30"/>
              </connectionPointOut>
              <connectionPointOutAction formalParameter="">
                <relPosition x="100" y="15"/>
              </connectionPointOutAction>
            </step>
            <actionBlock localId="41" width="111" height="24">
              <position x="630" y="333"/>
              <connectionPointIn>
                <relPosition x="0" y="12"/>
                <connection refLocalId="40">
                  <position x="630" y="345"/>
                  <position x="610" y="345"/>
                </connection>
              </connectionPointIn>
              <action localId="98" qualifier="N">
                <relPosition x="0" y="0"/>
                <reference name="RaiseAlarm"/>
              </action>
            </actionBlock>
            <transition localId="42" width="20" height="2">
              <position x="80" y="90"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="1">
                  <position x="90" y="90"/>
                  <position x="90" y="70"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[run]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="43" width="20" height="2">
              <position x="80" y="180"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="2">
                  <position x="90" y="180"/>
                  <position x="90" y="160"/>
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
            <transition localId="44" width="20" height="2">
              <position x="80" y="290"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="67">
                  <position x="90" y="290"/>
                  <position x="90" y="271"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[run AND at_entry AND fed < 12]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="45" width="20" height="2">
              <position x="350" y="290"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="67">
                  <position x="360" y="290"/>
                  <position x="360" y="271"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[NOT run OR fed = 12]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="46" width="20" height="2">
              <position x="550" y="290"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="67">
                  <position x="560" y="290"/>
                  <position x="560" y="271"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[fed > 12]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="47" width="20" height="2">
              <position x="80" y="380"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="5">
                  <position x="90" y="380"/>
                  <position x="90" y="360"/>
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
            <transition localId="48" width="20" height="2">
              <position x="80" y="490"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="68">
                  <position x="90" y="490"/>
                  <position x="90" y="471"/>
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
            <transition localId="49" width="20" height="2">
              <position x="280" y="490"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="68">
                  <position x="290" y="490"/>
                  <position x="290" y="471"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[NOT at_gauge AND Feeding.T >= T#8s]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="50" width="20" height="2">
              <position x="80" y="580"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="9">
                  <position x="90" y="580"/>
                  <position x="90" y="560"/>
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
            <transition localId="51" width="20" height="2">
              <position x="80" y="670"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="11">
                  <position x="90" y="670"/>
                  <position x="90" y="650"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[clamped]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="52" width="20" height="2">
              <position x="80" y="780"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="13">
                  <position x="90" y="780"/>
                  <position x="90" y="760"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[Gauging.T >= T#200ms]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="53" width="20" height="2">
              <position x="320" y="780"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="16">
                  <position x="330" y="780"/>
                  <position x="330" y="760"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[labelled]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="54" width="20" height="2">
              <position x="80" y="890"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="74">
                  <position x="90" y="890"/>
                  <position x="90" y="874"/>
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
            <transition localId="55" width="20" height="2">
              <position x="80" y="1000"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="69">
                  <position x="90" y="1000"/>
                  <position x="90" y="981"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[NOT clamped AND size > 300]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="56" width="20" height="2">
              <position x="330" y="1000"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="69">
                  <position x="340" y="1000"/>
                  <position x="340" y="981"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[NOT clamped AND size <= 300]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="57" width="20" height="2">
              <position x="80" y="1090"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="22">
                  <position x="90" y="1090"/>
                  <position x="90" y="1070"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[at_pusher]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="58" width="20" height="2">
              <position x="80" y="1180"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="24">
                  <position x="90" y="1180"/>
                  <position x="90" y="1160"/>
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
            <transition localId="59" width="20" height="2">
              <position x="80" y="1270"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="26">
                  <position x="90" y="1270"/>
                  <position x="90" y="1250"/>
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
            <transition localId="60" width="20" height="2">
              <position x="80" y="1360"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="28">
                  <position x="90" y="1360"/>
                  <position x="90" y="1340"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[pusher_in]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="61" width="20" height="2">
              <position x="80" y="1450"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="30">
                  <position x="90" y="1450"/>
                  <position x="90" y="1430"/>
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
            <transition localId="62" width="20" height="2">
              <position x="330" y="1110"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="70">
                  <position x="340" y="1110"/>
                  <position x="340" y="1091"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[at_exit]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="63" width="20" height="2">
              <position x="600" y="1110"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="70">
                  <position x="610" y="1110"/>
                  <position x="610" y="1091"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[NOT at_exit AND ToExit.T >= T#8s]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="64" width="20" height="2">
              <position x="330" y="1220"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="34">
                  <position x="340" y="1220"/>
                  <position x="340" y="1180"/>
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
            <transition localId="65" width="20" height="2">
              <position x="600" y="1220"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="36">
                  <position x="610" y="1220"/>
                  <position x="610" y="1180"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[reset]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <transition localId="66" width="20" height="2">
              <position x="600" y="1310"/>
              <connectionPointIn>
                <relPosition x="10" y="0"/>
                <connection refLocalId="38">
                  <position x="610" y="1310"/>
                  <position x="610" y="1290"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="10" y="2"/>
              </connectionPointOut>
              <condition>
                <inline name="">
                  <ST>
                    <xhtml:p><![CDATA[NOT reset]]></xhtml:p>
                  </ST>
                </inline>
              </condition>
            </transition>
            <selectionDivergence localId="67" width="470" height="1">
              <position x="90" y="270"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="4">
                  <position x="90" y="270"/>
                  <position x="90" y="250"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="270" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="470" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <selectionDivergence localId="68" width="200" height="1">
              <position x="90" y="470"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="7">
                  <position x="90" y="470"/>
                  <position x="90" y="450"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="200" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <selectionDivergence localId="69" width="250" height="1">
              <position x="90" y="980"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="20">
                  <position x="90" y="980"/>
                  <position x="90" y="960"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="250" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <selectionDivergence localId="70" width="270" height="1">
              <position x="340" y="1090"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="32">
                  <position x="340" y="1090"/>
                  <position x="340" y="1070"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="1"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="270" y="1"/>
              </connectionPointOut>
            </selectionDivergence>
            <jumpStep localId="71" targetName="Idle" width="12" height="13">
              <position x="354" y="330"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="45">
                  <position x="360" y="330"/>
                  <position x="360" y="292"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <jumpStep localId="72" targetName="Jammed" width="12" height="13">
              <position x="284" y="530"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="49">
                  <position x="290" y="530"/>
                  <position x="290" y="492"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <simultaneousDivergence localId="73" width="240" height="4">
              <position x="90" y="710"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="51">
                  <position x="90" y="710"/>
                  <position x="90" y="672"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut formalParameter="">
                <relPosition x="0" y="4"/>
              </connectionPointOut>
              <connectionPointOut formalParameter="">
                <relPosition x="240" y="4"/>
              </connectionPointOut>
            </simultaneousDivergence>
            <simultaneousConvergence localId="74" width="240" height="4">
              <position x="90" y="870"/>
              <connectionPointIn>
                <relPosition x="0" y="0"/>
                <connection refLocalId="15">
                  <position x="90" y="870"/>
                  <position x="90" y="850"/>
                </connection>
              </connectionPointIn>
              <connectionPointIn>
                <relPosition x="240" y="0"/>
                <connection refLocalId="18">
                  <position x="330" y="870"/>
                  <position x="330" y="850"/>
                </connection>
              </connectionPointIn>
              <connectionPointOut>
                <relPosition x="0" y="4"/>
              </connectionPointOut>
            </simultaneousConvergence>
            <jumpStep localId="75" targetName="Waiting" width="12" height="13">
              <position x="84" y="1490"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="61">
                  <position x="90" y="1490"/>
                  <position x="90" y="1452"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <jumpStep localId="76" targetName="Waiting" width="12" height="13">
              <position x="334" y="1260"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="64">
                  <position x="340" y="1260"/>
                  <position x="340" y="1222"/>
                </connection>
              </connectionPointIn>
            </jumpStep>
            <jumpStep localId="77" targetName="Idle" width="12" height="13">
              <position x="604" y="1350"/>
              <connectionPointIn>
                <relPosition x="6" y="0"/>
                <connection refLocalId="66">
                  <position x="610" y="1350"/>
                  <position x="610" y="1312"/>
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
              <sentence><![CDATA[Definition MILLIMETRES (reading : Z) : Z := scale 4095 0 500 reading.]]></sentence>
              <sentence><![CDATA[Invariant belt_stands_for_tools : belt -> ~ push /\ ~ clamp.]]></sentence>
              <sentence><![CDATA[Invariant labels_only_clamped : label -> clamp.]]></sentence>
              <sentence><![CDATA[Invariant batch_size : 0 <= fed <= 12.]]></sentence>
              <sentence><![CDATA[Reachable can_jam : active Jammed.]]></sentence>
              <sentence><![CDATA[Invariant size_in_range : 0 <= size <= 500 by sfc_invariant.]]></sentence>
              <sentence><![CDATA[Unreachable no_overrun : active Overrun by sfc_unreachable.]]></sentence>
              <sentence><![CDATA[Successor time_slice : old (active Feeding /\ ~ at_gauge) /\ ~ active Feeding -> active Jammed /\ old (elapsed Feeding) >= 8000 by sfc_successor.]]></sentence>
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
