<?xml version="1.0" encoding="utf-8"?>
<!-- Beremiz, PLCopen 2.01, with a header that its user filled in: a block wired to a transition, FBD, IL, inline code and an empty body. -->
<project xmlns:ns1="http://www.plcopen.org/xml/tc6_0201" xmlns:xhtml="http://www.w3.org/1999/xhtml" xmlns="http://www.plcopen.org/xml/tc6_0201">
  <fileHeader companyName="Mill Works" productName="Mixer" productVersion="1" creationDateTime="2021-03-01T09:00:00"/>
  <contentHeader name="Mixer">
    <coordinateInfo><fbd><scaling x="1" y="1"/></fbd><ld><scaling x="1" y="1"/></ld><sfc><scaling x="1" y="1"/></sfc></coordinateInfo>
  </contentHeader>
  <types>
    <dataTypes>
      <dataType name="Pair"><baseType><array><dimension lower="0" upper="1"/><baseType><INT/></baseType></array></baseType></dataType>
    </dataTypes>
    <pous>
      <pou name="Next" pouType="function">
        <interface><returnType><INT/></returnType><inputVars><variable name="n"><type><INT/></type></variable></inputVars></interface>
        <body><IL><xhtml:p><![CDATA[LD n
ADD 1
ST Next]]></xhtml:p></IL></body>
      </pou>
      <pou name="mixer" pouType="program">
        <interface>
          <inputVars><variable name="start"><type><BOOL/></type></variable><variable name="full"><type><BOOL/></type></variable></inputVars>
          <outputVars>
            <variable name="valve"><type><BOOL/></type></variable>
            <variable name="motor"><type><BOOL/></type></variable>
            <variable name="heater"><type><BOOL/></type></variable>
            <variable name="lamp"><type><BOOL/></type></variable>
            <variable name="batches"><type><INT/></type></variable>
          </outputVars>
          <localVars>
            <variable name="pressed"><type><derived name="R_TRIG"/></type></variable>
            <variable name="totals"><type><derived name="Pair"/></type></variable>
          </localVars>
        </interface>
        <actions>
          <action name="Tally">
            <body>
              <FBD>
                <inVariable localId="1" width="80" height="30">
                  <position x="20" y="30"/>
                  <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
                  <expression>batches</expression>
                </inVariable>
                <block localId="2" typeName="Next" width="80" height="60">
                  <position x="140" y="20"/>
                  <inputVariables>
                    <variable formalParameter="n"><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"/></connectionPointIn></variable>
                  </inputVariables>
                  <inOutVariables/>
                  <outputVariables><variable formalParameter="OUT"><connectionPointOut><relPosition x="0" y="0"/></connectionPointOut></variable></outputVariables>
                </block>
                <outVariable localId="3" width="80" height="30">
                  <position x="260" y="30"/>
                  <connectionPointIn>
                    <relPosition x="0" y="0"/>
                    <connection refLocalId="2" formalParameter="OUT"><position x="0" y="0"/><position x="140" y="20"/></connection>
                  </connectionPointIn>
                  <expression>batches</expression>
                </outVariable>
              </FBD>
            </body>
          </action>
          <action name="Spare"><body><ST><xhtml:p><![CDATA[]]></xhtml:p></ST></body></action>
        </actions>
        <transitions>
          <transition name="Filled">
            <body>
              <FBD>
                <inVariable localId="1" width="80" height="30">
                  <position x="20" y="30"/>
                  <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
                  <expression>full</expression>
                </inVariable>
                <outVariable localId="2" width="80" height="30">
                  <position x="160" y="30"/>
                  <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"/></connectionPointIn>
                  <expression>Filled</expression>
                </outVariable>
              </FBD>
            </body>
          </transition>
        </transitions>
        <body>
          <SFC>
            <step localId="1" name="Idle" initialStep="true" width="80" height="30">
              <position x="300" y="20"/>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <inVariable localId="2" width="80" height="30">
              <position x="20" y="75"/>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <expression>start</expression>
            </inVariable>
            <block localId="3" typeName="R_TRIG" instanceName="pressed" width="80" height="60">
              <position x="150" y="60"/>
              <inputVariables>
                <variable formalParameter="CLK"><connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="2"/></connectionPointIn></variable>
              </inputVariables>
              <inOutVariables/>
              <outputVariables><variable formalParameter="Q"><connectionPointOut><relPosition x="0" y="0"/></connectionPointOut></variable></outputVariables>
            </block>
            <transition localId="4" width="20" height="2">
              <position x="330" y="90"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="1"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition>
                <connectionPointIn>
                  <relPosition x="0" y="0"/>
                  <connection refLocalId="3" formalParameter="Q"><position x="0" y="0"/><position x="150" y="60"/></connection>
                </connectionPointIn>
              </condition>
            </transition>
            <step localId="5" name="Fill" width="80" height="30">
              <position x="300" y="130"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="4"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <actionBlock localId="6" width="160" height="60">
              <position x="410" y="130"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="5"/></connectionPointIn>
              <action localId="0"><relPosition x="0" y="0"/><reference name="valve"/></action>
              <action localId="0" qualifier="S"><relPosition x="0" y="0"/><reference name="lamp"/></action>
            </actionBlock>
            <transition localId="7" width="20" height="2">
              <position x="330" y="220"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="5"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><reference name="Filled"/></condition>
            </transition>
            <simultaneousDivergence localId="8" width="320" height="3">
              <position x="340" y="250"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="7"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
            </simultaneousDivergence>
            <step localId="9" name="Stir" width="80" height="30">
              <position x="300" y="280"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="8"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <actionBlock localId="10" width="160" height="30">
              <position x="410" y="280"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="9"/></connectionPointIn>
              <action localId="0" qualifier="L" duration="T#30ms"><relPosition x="0" y="0"/><reference name="motor"/></action>
            </actionBlock>
            <step localId="11" name="Heat" width="80" height="30">
              <position x="620" y="280"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="8"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <actionBlock localId="12" width="160" height="60">
              <position x="730" y="280"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="11"/></connectionPointIn>
              <action localId="0" qualifier="D" duration="T#20ms"><relPosition x="0" y="0"/><reference name="heater"/></action>
              <action localId="0" qualifier="P">
                <relPosition x="0" y="0"/>
                <inline><ST><xhtml:p><![CDATA[totals[1] := totals[1] + 2;]]></xhtml:p></ST></inline>
              </action>
            </actionBlock>
            <simultaneousConvergence localId="13" width="320" height="3">
              <position x="340" y="370"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="9"/></connectionPointIn>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="11"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
            </simultaneousConvergence>
            <transition localId="14" width="20" height="2">
              <position x="330" y="400"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="13"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p><![CDATA[Stir.T >= T#40ms]]></xhtml:p></ST></inline></condition>
            </transition>
            <step localId="15" name="Done" width="80" height="30">
              <position x="300" y="440"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="14"/></connectionPointIn>
              <connectionPointOut formalParameter=""><relPosition x="0" y="0"/></connectionPointOut>
              <connectionPointOutAction formalParameter=""/>
            </step>
            <actionBlock localId="16" width="160" height="60">
              <position x="410" y="440"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="15"/></connectionPointIn>
              <action localId="0" qualifier="P"><relPosition x="0" y="0"/><reference name="Tally"/></action>
              <action localId="0" qualifier="R"><relPosition x="0" y="0"/><reference name="lamp"/></action>
            </actionBlock>
            <transition localId="17" width="20" height="2">
              <position x="330" y="530"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="15"/></connectionPointIn>
              <connectionPointOut><relPosition x="0" y="0"/></connectionPointOut>
              <condition><inline name=""><ST><xhtml:p><![CDATA[TRUE]]></xhtml:p></ST></inline></condition>
            </transition>
            <jumpStep localId="18" targetName="Idle" width="12" height="13">
              <position x="334" y="570"/>
              <connectionPointIn><relPosition x="0" y="0"/><connection refLocalId="17"/></connectionPointIn>
            </jumpStep>
          </SFC>
        </body>
      </pou>
    </pous>
  </types>
  <instances>
    <configurations>
      <configuration name="site">
        <resource name="cpu"><task name="cyclic" priority="0" interval="T#10ms"><pouInstance name="line" typeName="mixer"/></task></resource>
      </configuration>
    </configurations>
  </instances>
</project>
