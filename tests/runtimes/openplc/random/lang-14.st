(* A random chart, seed 201300 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
    siIn : SINT;
    usIn : USINT;
    diIn : DINT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL := TRUE;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT := 12;
    num2 : INT := 7655;
    num3 : INT := -2;
    si1 : SINT;
    si2 : SINT;
    us1 : USINT;
    us2 : USINT;
    ui1 : UINT;
    ui2 : UINT := 12;
    di1 : DINT := 4;
    di2 : DINT := 50380;
    span : TIME;
    ctud_1_qu : BOOL;
    ctud_1_qd : BOOL;
    ctud_1_cv : INT;
    rs_2_q1 : BOOL;
    ctud_1 : CTUD;
    rs_2 : RS;
  END_VAR

  INITIAL_STEP St0:
    Out4(N);
    Out3(R);
    Act3();
    Act4(P1);
    Act5(N);
    Always(S);
  END_STEP

  STEP St1:
    Out1(N);
    Act5(P0);
    Act2(P0);
    Act3(R);
  END_STEP

  STEP St2:
    Act6(DS, T#250ms);
  END_STEP

  STEP St3:
    Act2(P);
    Act6(R);
  END_STEP

  STEP St4:
    Act5(P0);
    Out2(N);
    Act2(P0);
  END_STEP

  STEP St5:
    Out2(SL, T#250ms);
    Act1(L, T#200ms);
  END_STEP

  STEP St6:
    Out3(P0);
    Out3(N);
  END_STEP

  STEP St7:
    Out2(P);
  END_STEP

  TRANSITION FROM St0 TO (St1, St2)
    := (St0.T >= T#500ms) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := inB;
  END_TRANSITION

  TRANSITION FROM St6 TO St0
    := NOT inB AND St6.T >= T#500ms;
  END_TRANSITION

  TRANSITION FROM St6 TO St7
    := inB AND flag1 OR inC AND inC;
  END_TRANSITION

  TRANSITION FROM St7 TO St0
    := inB AND inC;
  END_TRANSITION

  TRANSITION FROM St7 TO St5
    := inB AND NOT inC;
  END_TRANSITION

  TRANSITION FROM (St1, St3) TO St4
    := NOT St2.X OR St1.T >= T#30ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := St2.T >= T#50ms;
  END_TRANSITION

  TRANSITION FROM St0 TO St0
    := (inC AND rs_2.Q1) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St5 TO St7
    := inB AND (usIn MOD 4) >= 6 OR NOT inC AND NOT inB;
  END_TRANSITION

  TRANSITION FROM St4 TO St6
    := inC;
  END_TRANSITION

  ACTION Act4:
    ui2 := MIN(ui2, ui2);
    num3 := num3 / 9;
    si1 := DINT_TO_SINT(diIn);
  END_ACTION

  ACTION Always:
    ctud_1(CU := St0.T >= T#250ms, CD := inA, R := inB AND inA AND inA, LD := inC AND inA, PV := 4);
    ctud_1_qu := ctud_1.QU;
    ctud_1_qd := ctud_1.QD;
    ctud_1_cv := ctud_1.CV;
  END_ACTION

  ACTION Act3:
    flag3 := NOT flag3;
    di2 := SEL(NOT inA, (diIn - diIn), DINT#-42539);
  END_ACTION

  ACTION Act1:
    us1 := BOOL_TO_USINT(inB);
    span := St6.T + St0.T;
    us2 := us2 - us1;
    di1 := diIn MOD (di2 MOD 4 + 5);
  END_ACTION

  ACTION Act6:
    si2 := MIN(MUX((ctud_1.CV MOD 3 + 3) MOD 3, DINT_TO_SINT(diIn), LIMIT(siIn, siIn, si1), siIn), (-3));
  END_ACTION

  ACTION Act2:
    ui1 := SINT_TO_UINT(si1);
    IF INT_TO_BOOL(BOOL_TO_INT(St4.T > T#600ms)) THEN
      si2 := si2 + 7;
    ELSE
      flag2 := St6.T > T#1s500ms;
      si2 := si2 + 1;
    END_IF;
    rs_2(S := inC, R1 := inC);
    rs_2_q1 := rs_2.Q1;
    flag1 := NOT flag1;
    num1 := MIN(SEL(flag1, numIn, 8), ctud_1.CV, num1);
  END_ACTION

  ACTION Act5:
    Out4 := NOT Out4;
    num2 := UINT_TO_INT(ui1);
  END_ACTION
END_PROGRAM
