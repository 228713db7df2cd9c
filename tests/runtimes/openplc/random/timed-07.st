(* A random chart, seed 100600 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    flag3 : BOOL := TRUE;
    num1 : INT;
    num2 : INT;
    num3 : INT;
    span : TIME;
    ctud_2_qu : BOOL;
    ctud_2_qd : BOOL;
    ctud_2_cv : INT;
    rs_1_q1 : BOOL;
    ctd_3_q : BOOL;
    ctd_3_cv : INT;
    rs_1 : RS;
    ctud_2 : CTUD;
    ctd_3 : CTD;
  END_VAR

  INITIAL_STEP St0:
    Act4(L, T#200ms);
    Always(S);
  END_STEP

  STEP St1:
    Out4(N);
    Out1(P);
    Out1(P);
    Act1(L, T#50ms);
  END_STEP

  STEP St2:
    Out2(P);
    Act7(P);
    Out5(N);
  END_STEP

  STEP St3:
    Out4(DS, T#30ms);
    Act7(P);
    Out2(R);
  END_STEP

  STEP St4:
    Out5(N);
    Out3(L, T#500ms);
    Out1(DS, T#30ms);
    Act1(L, T#200ms);
    Act3(L, T#300ms);
  END_STEP

  STEP St5:
    Act2(L, T#175ms);
    Out3(L, T#400ms);
    Out4(DS, T#1200ms);
    Act5(N);
    Out4(R);
  END_STEP

  STEP St6:
    Out5(SD, T#333ms);
    Act6(SL, T#30ms);
  END_STEP

  STEP St7:
    Act6(SL, T#400ms);
    Out5(R);
    Out1(R);
  END_STEP

  STEP St8:
    Act1(N);
    Act6(SL, T#0ms);
  END_STEP

  STEP St9:
  END_STEP

  TRANSITION (PRIORITY := 3) FROM St9 TO St0
    := inA AND NOT flag1 OR inD AND inD;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := NOT inD AND (-ctud_2.CV) > (-2) OR inB AND inD;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St1 TO St2
    := inD AND ctud_2.QU OR NOT inD AND inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St8 TO St2
    := inC AND ctud_2.QU;
  END_TRANSITION

  TRANSITION FROM St3 TO St7
    := inD;
  END_TRANSITION

  TRANSITION (PRIORITY := 5) FROM St8 TO St9
    := NOT Out3 OR St8.T >= T#500ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St0 TO St1
    := (ctd_3.Q OR St0.T > T#300ms) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := inD AND St2.T >= T#100ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St0 TO St4
    := inB;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := inA;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := NOT inB AND St7.T >= T#250ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St1 TO St1
    := inC AND ctud_2.QU;
  END_TRANSITION

  ACTION Act6:
    num1 := num1 - 1;
    ctud_2(CU := NOT Out5, CD := Out2, R := inA AND inC AND NOT inD, LD := inC AND inA AND inC, PV := 4);
    ctud_2_qu := ctud_2.QU;
    ctud_2_qd := ctud_2.QD;
    ctud_2_cv := ctud_2.CV;
  END_ACTION

  ACTION Act1:
    num1 := num3 + (num2 + 11);
    num1 := ctd_3.CV - (-5);
    rs_1(S := inC, R1 := inA);
    rs_1_q1 := rs_1.Q1;
  END_ACTION

  ACTION Act2:
    num3 := numIn * ctd_3.CV;
    IF (ctd_3.CV + num2) <> (-3) OR ctud_2.QU THEN
      num3 := ctud_2.CV - 14182;
    ELSE
      num1 := num1 + 9000;
    END_IF;
    IF inD AND ctud_2.QU THEN
      flag2 := inB;
      flag1 := NOT flag1;
    END_IF;
  END_ACTION

  ACTION Act4:
    ctud_2(CU := inC, CD := inB, R := inA AND inB, LD := inC AND inD AND NOT inB, PV := 1);
    ctud_2_qu := ctud_2.QU;
    ctud_2_qd := ctud_2.QD;
    ctud_2_cv := ctud_2.CV;
    IF numIn < (-3) THEN
      num3 := num1 + 0;
    ELSE
      num1 := num1 + 1;
      num3 := ctd_3.CV + ctud_2.CV;
    END_IF;
  END_ACTION

  ACTION Act5:
    num3 := (ctd_3.CV MOD (num2 MOD 4 + 5)) MOD (numIn MOD 4 + 5);
    IF ctud_2.CV <= num1 THEN
      num1 := num1 / (num2 MOD 4 + 5);
    END_IF;
    flag2 := NOT flag2;
  END_ACTION

  ACTION Act3:
    IF NOT (inA AND (num3 + ctud_2.CV) > 5) THEN
      flag3 := rs_1.Q1;
      IF NOT inD THEN
        num2 := num2 - 1;
        num3 := numIn MOD 9;
      ELSIF inA AND NOT inC THEN
        span := St8.T;
      END_IF;
    ELSE
      flag3 := ctud_2.CV <> num1 AND num2 > 4;
      span := St9.T + T#1s;
    END_IF;
    IF rs_1.Q1 THEN
      flag3 := NOT (NOT inB AND ctd_3.Q);
      num3 := (ctud_2.CV + 11) * 4;
    ELSE
      num3 := (-num1) + 10;
      num3 := num2 - 7;
    END_IF;
    IF NOT Out4 THEN
      num3 := num1 / 4;
    ELSIF Out1 AND NOT inC THEN
      span := St0.T + St8.T;
    END_IF;
  END_ACTION

  ACTION Always:
    ctud_2(CU := inC, CD := St1.T >= T#150ms, R := inB AND inC AND inA, LD := inD AND inC, PV := numIn MOD 6);
    ctud_2_qu := ctud_2.QU;
    ctud_2_qd := ctud_2.QD;
    ctud_2_cv := ctud_2.CV;
    ctd_3(CD := inD, LD := inC AND inB, PV := 3);
    ctd_3_q := ctd_3.Q;
    ctd_3_cv := ctd_3.CV;
  END_ACTION

  ACTION Act7:
    num2 := (num1 * 7) + (num2 + 9);
  END_ACTION
END_PROGRAM
