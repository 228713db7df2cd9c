(* A random chart, seed 100900 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
    inF : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL;
    flag3 : BOOL := TRUE;
    num1 : INT;
    num2 : INT := 7;
    num3 : INT;
    rtrig_3_q : BOOL;
    ctd_2_q : BOOL;
    ctd_2_cv : INT;
    ctud_1_qu : BOOL;
    ctud_1_qd : BOOL;
    ctud_1_cv : INT;
    ctud_1 : CTUD;
    ctd_2 : CTD;
    rtrig_3 : R_TRIG;
  END_VAR

  INITIAL_STEP St0:
    Always(S);
  END_STEP

  STEP St1:
    Out3(D, T#300ms);
  END_STEP

  STEP St2:
    Act7(R);
    Out1(D, T#300ms);
    Act6(R);
  END_STEP

  STEP St3:
    Act4(D, T#100ms);
    Act6(P);
    Act7(SD, T#250ms);
    Act1(R);
    Out6(DS, T#150ms);
  END_STEP

  STEP St4:
    Act8(D, T#0ms);
    Out5(SL, T#600ms);
    Out6(R);
    Act2(P);
  END_STEP

  STEP St5:
    Act8(DS, T#150ms);
    Act8(R);
    Out4(N);
  END_STEP

  STEP St6:
    Out4(N);
  END_STEP

  STEP St7:
    Act5(S);
    Out1(SD, T#0ms);
  END_STEP

  STEP St8:
    Act5(R);
  END_STEP

  STEP St9:
    Act8(SL, T#400ms);
    Act1(N);
  END_STEP

  STEP St10:
    Act1(SD, T#400ms);
    Out2(L, T#200ms);
  END_STEP

  STEP St11:
    Out1(SD, T#150ms);
    Act1(N);
  END_STEP

  STEP St12:
    Act4(D, T#0ms);
    Act3(SL, T#1200ms);
    Out1(R);
  END_STEP

  TRANSITION Tr9 FROM St7 TO St8
    := St7.T > T#250ms;
  END_TRANSITION

  TRANSITION Tr6 FROM St3 TO St7
    := NOT flag2 OR St3.T >= T#1s200ms;
  END_TRANSITION

  TRANSITION Tr7 FROM St1 TO St4
    := inC AND inB AND NOT inA;
  END_TRANSITION

  TRANSITION Tr13 FROM (St10, St11) TO St12
    := inE XOR inD;
  END_TRANSITION

  TRANSITION Tr4 FROM St2 TO St7
    := St2.T >= T#1s;
  END_TRANSITION

  TRANSITION Tr16 FROM St10 TO St0
    := inB AND St10.T >= T#120ms;
  END_TRANSITION

  TRANSITION Tr14 FROM St12 TO St0
    := St10.T < T#30ms OR St12.T >= T#150ms;
  END_TRANSITION

  TRANSITION Tr8 FROM St6 TO St7
    := TRUE;
  END_TRANSITION

  TRANSITION Tr15 FROM St0 TO St0
    := inE AND ctud_1.QD;
  END_TRANSITION

  TRANSITION Tr11 FROM St8 TO St7
    := inF AND NOT inD;
  END_TRANSITION

  TRANSITION Tr5 FROM St1 TO St3
    := inC AND NOT inB AND inA;
  END_TRANSITION

  TRANSITION Tr3 FROM St1 TO St2
    := inC AND inB AND inA;
  END_TRANSITION

  TRANSITION Tr0 FROM St0 TO St1
    := (St7.T <= T#50ms OR St0.T >= T#333ms) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION Tr12 FROM St9 TO (St10, St11)
    := inE AND ctd_2.Q OR inB AND NOT inB;
  END_TRANSITION

  TRANSITION Tr10 FROM St8 TO St9
    := inF AND inD;
  END_TRANSITION

  TRANSITION Tr1 FROM St4 TO St5
    := St4.T > T#300ms;
  END_TRANSITION

  TRANSITION Tr2 FROM St5 TO St6
    := ctud_1.QD OR St5.T >= T#1s;
  END_TRANSITION

  ACTION Act3:
    num3 := num3 + 2;
    flag1 := NOT flag1;
  END_ACTION

  ACTION Act5:
    IF flag2 OR inE THEN
      num3 := num3 - 3;
      ctd_2(CD := inE, LD := inE AND inC, PV := 2);
      ctd_2_q := ctd_2.Q;
      ctd_2_cv := ctd_2.CV;
    END_IF;
    num3 := num3 + 1;
    num3 := num1 - num3;
  END_ACTION

  ACTION Act2:
    flag2 := rtrig_3.Q;
  END_ACTION

  ACTION Always:
    ctud_1(CU := Out4, CD := inB, R := inB AND inA, LD := inF AND inC AND NOT inB, PV := 3);
    ctud_1_qu := ctud_1.QU;
    ctud_1_qd := ctud_1.QD;
    ctud_1_cv := ctud_1.CV;
    ctd_2(CD := NOT inD, LD := inF AND inC AND inB, PV := 2, Q => ctd_2_q, CV => ctd_2_cv);
    rtrig_3(CLK := ctd_2.Q);
    rtrig_3_q := rtrig_3.Q;
  END_ACTION

  ACTION Act8:
    flag3 := NOT inB OR (-ctud_1.CV) <> num2;
  END_ACTION

  ACTION Act1:
    num3 := ctud_1.CV + num1;
    rtrig_3(CLK := inF, Q => rtrig_3_q);
  END_ACTION

  ACTION Act6:
    flag2 := NOT flag3 AND Out6;
  END_ACTION

  ACTION Act4:
    num2 := numIn + ctud_1.CV;
  END_ACTION

  ACTION Act7:
    IF NOT (inE AND inC) THEN
      num1 := (ctd_2.CV + ctd_2.CV) / 4;
    ELSE
      num3 := num3 - 1;
      rtrig_3(CLK := St1.T > T#250ms);
      rtrig_3_q := rtrig_3.Q;
    END_IF;
    ctud_1(CU := inD, CD := NOT inE, R := inE AND inB AND NOT inE, LD := inC AND inB AND inF, PV := 5);
    ctud_1_qu := ctud_1.QU;
    ctud_1_qd := ctud_1.QD;
    ctud_1_cv := ctud_1.CV;
  END_ACTION
END_PROGRAM
