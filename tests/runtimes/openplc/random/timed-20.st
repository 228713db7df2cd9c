(* A random chart, seed 101901 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
    delayIn : TIME;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL := TRUE;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
    Out7 : BOOL;
    Out8 : BOOL;
    Out9 : BOOL := TRUE;
    Out10 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT;
    rtrig_3_q : BOOL;
    span : TIME;
    ctud_2_qu : BOOL;
    ctud_2_qd : BOOL;
    ctud_2_cv : INT;
    ctud_1_qu : BOOL;
    ctud_1_qd : BOOL;
    ctud_1_cv : INT;
    ctd_4_q : BOOL;
    ctd_4_cv : INT;
    ctud_5_qu : BOOL;
    ctud_5_qd : BOOL;
    ctud_5_cv : INT;
    ctud_1 : CTUD;
    ctud_2 : CTUD;
    rtrig_3 : R_TRIG;
    ctd_4 : CTD;
    ctud_5 : CTUD;
  END_VAR

  INITIAL_STEP St0:
    Act3(R);
    Out8(R);
    Act6(SL, T#175ms);
    Act4(N);
    Out7(SL, delayIn);
    Always(S);
  END_STEP

  STEP St1:
    Act6(R);
    Act2(N);
    Out7(SL, T#1s);
    Act3(DS, T#1s200ms);
  END_STEP

  STEP St2:
    Act3(R);
  END_STEP

  STEP St3:
    Out6(P);
    Out3(N);
  END_STEP

  STEP St4:
    Act5(L, T#400ms);
    Act9(P);
  END_STEP

  STEP St5:
    Act13(L, T#333ms);
    Act12(R);
    Act5(R);
  END_STEP

  STEP St6:
    Act13(L, T#100ms);
    Act6(SL, delayIn);
    Act4(D, delayIn);
  END_STEP

  STEP St7:
    Act12(D, T#1s200ms);
    Out4(R);
  END_STEP

  STEP St8:
    Act12(DS, delayIn);
  END_STEP

  STEP St9:
  END_STEP

  STEP St10:
    Act7(DS, delayIn);
  END_STEP

  STEP St11:
    Act7(R);
    Out9(N);
    Out4(P);
    Out10(SD, T#0ms);
  END_STEP

  STEP St12:
    Out9(N);
    Act14(R);
    Act12(P);
    Act13(R);
    Out10(R);
  END_STEP

  STEP St13:
    Act1(N);
  END_STEP

  STEP St14:
    Act8(L, T#500ms);
    Out10(SD, T#200ms);
  END_STEP

  STEP St15:
    Out7(SL, T#150ms);
  END_STEP

  STEP St16:
    Act11(D, T#100ms);
    Act14(SD, T#1s);
    Out5(L, delayIn);
  END_STEP

  STEP St17:
    Act14(L, T#120ms);
    Out1(N);
  END_STEP

  STEP St18:
    Act11(D, T#600ms);
    Act4(D, T#150ms);
    Act10(N);
  END_STEP

  STEP St19:
    Act10(N);
    Act11(P);
  END_STEP

  STEP St20:
  END_STEP

  STEP St21:
    Out2(DS, T#500ms);
  END_STEP

  INITIAL_STEP St22:
    Out2(DS, T#0ms);
    Out4(P);
    Act10(P);
  END_STEP

  STEP St23:
    Out2(R);
    Act1(SL, T#50ms);
    Out4(S);
  END_STEP

  STEP St24:
    Act1(SL, T#175ms);
    Out8(DS, T#300ms);
    Act3(D, delayIn);
  END_STEP

  TRANSITION Tr0 FROM St0 TO St1
    := (TRUE) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION Tr1 FROM St1 TO St2
    := inA;
  END_TRANSITION

  TRANSITION Tr2 FROM St3 TO St4
    := inA AND inB AND inC;
  END_TRANSITION

  TRANSITION Tr3 (PRIORITY := 2) FROM St4 TO St7
    := TRUE;
  END_TRANSITION

  TRANSITION Tr4 FROM St3 TO St5
    := inA AND NOT inB AND inC;
  END_TRANSITION

  TRANSITION Tr5 FROM St5 TO St7
    := inB AND NOT inC;
  END_TRANSITION

  TRANSITION Tr6 FROM St3 TO St6
    := inA AND inB AND NOT inC;
  END_TRANSITION

  TRANSITION Tr7 FROM St6 TO St7
    := St6.T >= T#750ms;
  END_TRANSITION

  TRANSITION Tr8 FROM St8 TO St9
    := TRUE;
  END_TRANSITION

  TRANSITION Tr9 FROM St9 TO St10
    := St9.T > T#333ms;
  END_TRANSITION

  TRANSITION Tr10 FROM St2 TO (St3, St8)
    := St2.T >= T#100ms;
  END_TRANSITION

  TRANSITION Tr11 FROM (St7, St10) TO St11
    := inB AND (num1 / 3) = 11 OR inB AND inA;
  END_TRANSITION

  TRANSITION Tr12 FROM St11 TO St12
    := inC AND inA;
  END_TRANSITION

  TRANSITION Tr13 (PRIORITY := 3) FROM St12 TO St13
    := NOT inA AND ctd_4.CV = ctd_4.CV OR NOT inA AND NOT inA;
  END_TRANSITION

  TRANSITION Tr14 (PRIORITY := 5) FROM St12 TO St12
    := inB AND NOT inA;
  END_TRANSITION

  TRANSITION Tr15 FROM St13 TO St14
    := TRUE;
  END_TRANSITION

  TRANSITION Tr16 (PRIORITY := 1) FROM St14 TO St15
    := inB AND ctud_2.QD OR NOT inB AND inB;
  END_TRANSITION

  TRANSITION Tr17 (PRIORITY := 1) FROM St14 TO St14
    := inC AND St14.T >= T#400ms;
  END_TRANSITION

  TRANSITION Tr18 (PRIORITY := 5) FROM St15 TO St16
    := inC XOR NOT inB;
  END_TRANSITION

  TRANSITION Tr19 (PRIORITY := 1) FROM St15 TO St0
    := inA AND NOT inA;
  END_TRANSITION

  TRANSITION Tr20 (PRIORITY := 5) FROM St16 TO St17
    := NOT inC;
  END_TRANSITION

  TRANSITION Tr21 FROM St17 TO St19
    := inA;
  END_TRANSITION

  TRANSITION Tr22 (PRIORITY := 2) FROM St16 TO St18
    := St16.T >= T#333ms;
  END_TRANSITION

  TRANSITION Tr23 (PRIORITY := 3) FROM St18 TO St19
    := NOT inC XOR inA;
  END_TRANSITION

  TRANSITION Tr24 (PRIORITY := 1) FROM St19 TO St20
    := St9.T <= T#1s200ms OR St19.T >= T#100ms;
  END_TRANSITION

  TRANSITION Tr25 (PRIORITY := 1) FROM St19 TO St19
    := inB AND St19.T > T#333ms;
  END_TRANSITION

  TRANSITION Tr26 FROM St20 TO St21
    := ctud_2.QU OR St20.T >= T#100ms;
  END_TRANSITION

  TRANSITION Tr27 FROM St21 TO St0
    := inC AND ctud_1.QD OR NOT inC AND inC;
  END_TRANSITION

  TRANSITION Tr28 FROM St22 TO St23
    := TRUE;
  END_TRANSITION

  TRANSITION Tr29 FROM St23 TO St24
    := NOT inC AND St22.T <= T#175ms OR NOT inB AND inA;
  END_TRANSITION

  TRANSITION Tr30 FROM St24 TO St22
    := St24.T >= T#100ms;
  END_TRANSITION

  ACTION Act1:
    IF ctud_1.QU AND ctud_2.QU THEN
      num1 := num3 - (-5);
    END_IF;
  END_ACTION

  ACTION Act2:
    num2 := numIn + num2;
  END_ACTION

  ACTION Act3:
    num2 := numIn - (num2 / 9);
    rtrig_3(CLK := inA);
    rtrig_3_q := rtrig_3.Q;
    span := St6.T + St18.T;
    ctud_2(CU := num2 > numIn, CD := inA, R := inB AND inA AND inC, LD := inA AND inC AND NOT inB, QU => ctud_2_qu, QD => ctud_2_qd, CV => ctud_2_cv);
  END_ACTION

  ACTION Act4:
    ctud_2(CU := NOT inB, CD := inA, R := inB AND inA AND NOT inB, LD := inA AND inB, PV := 2);
    ctud_2_qu := ctud_2.QU;
    ctud_2_qd := ctud_2.QD;
    ctud_2_cv := ctud_2.CV;
    num3 := (num1 - ctud_2.CV) / (ctd_4.CV MOD 4 + 5);
    num2 := num3 + num2;
  END_ACTION

  ACTION Act5:
    IF ctud_5.QU OR ctud_5.QU THEN
      num2 := (-num2) MOD 6;
      num2 := ctud_5.CV + num3;
    ELSIF NOT (ctd_4.Q AND Out7) THEN
      ctud_2(CU := NOT inC, CD := NOT inA, R := inB AND inC, LD := inA AND inB AND inB, PV := 1);
      ctud_2_qu := ctud_2.QU;
      ctud_2_qd := ctud_2.QD;
      ctud_2_cv := ctud_2.CV;
    END_IF;
  END_ACTION

  ACTION Act6:
    ctud_1(CU := inC, CD := inB, R := inA AND inB AND inA, LD := inA AND inB AND inC, PV := 5);
    ctud_1_qu := ctud_1.QU;
    ctud_1_qd := ctud_1.QD;
    ctud_1_cv := ctud_1.CV;
  END_ACTION

  ACTION Act7:
    num3 := num3 + 100;
  END_ACTION

  ACTION Act8:
    IF inA THEN
      flag2 := NOT flag2;
      rtrig_3(CLK := ctd_4.CV < 9);
      rtrig_3_q := rtrig_3.Q;
    ELSE
      num2 := ctud_5.CV - num3;
    END_IF;
    num3 := num2 + (ctd_4.CV / 9);
    num2 := num2 + 0;
  END_ACTION

  ACTION Act9:
    flag1 := inB;
    flag2 := NOT flag2;
    flag3 := NOT flag3;
  END_ACTION

  ACTION Act10:
    IF NOT inC THEN
      span := St14.T;
    END_IF;
    num2 := ctud_5.CV MOD 4;
    ctud_1(CU := inC, CD := NOT inB, R := inA AND inB, LD := inB AND inA AND inC);
    ctud_1_qu := ctud_1.QU;
    ctud_1_qd := ctud_1.QD;
    ctud_1_cv := ctud_1.CV;
  END_ACTION

  ACTION Act11:
    ctd_4(CD := inB, LD := inC AND inB, PV := 3, Q => ctd_4_q, CV => ctd_4_cv);
    flag1 := NOT flag1;
  END_ACTION

  ACTION Act12:
    num1 := (num3 - num1) - (num3 + num1);
    flag1 := ctud_2.QU;
    ctud_2(CU := inB, CD := ctud_5.QD, R := inB AND inA AND inC, LD := inC AND inA AND inA, QU => ctud_2_qu, QD => ctud_2_qd, CV => ctud_2_cv);
    ctud_5(CU := inA, CD := inB, R := inB AND inC, LD := inA AND inC, PV := 5);
    ctud_5_qu := ctud_5.QU;
    ctud_5_qd := ctud_5.QD;
    ctud_5_cv := ctud_5.CV;
  END_ACTION

  ACTION Act13:
    flag2 := NOT Out5;
    IF inB THEN
      num1 := ctd_4.CV / 4;
      num2 := num2 + num2;
    END_IF;
  END_ACTION

  ACTION Act14:
    num1 := (numIn - (-2)) + numIn;
    num2 := num2 - 12;
    ctd_4(CD := NOT inC, LD := inA AND inB AND inA, PV := 4);
    ctd_4_q := ctd_4.Q;
    ctd_4_cv := ctd_4.CV;
  END_ACTION

  ACTION Always:
    ctud_1(CU := inA, CD := inC, R := inA AND inC AND NOT inB, LD := inA AND inC);
    ctud_1_qu := ctud_1.QU;
    ctud_1_qd := ctud_1.QD;
    ctud_1_cv := ctud_1.CV;
    rtrig_3(CLK := NOT inC, Q => rtrig_3_q);
    ctd_4(CD := numIn <> (-3), LD := inA AND inC, Q => ctd_4_q, CV => ctd_4_cv);
  END_ACTION
END_PROGRAM
