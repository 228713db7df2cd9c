(* A random chart, seed 100701 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    numIn : INT;
    delayIn : TIME;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL := TRUE;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL;
    num1 : INT;
    num2 : INT;
    num3 : INT;
    span : TIME;
    ctu_1_q : BOOL;
    ctu_1_cv : INT;
    ton_3_q : BOOL;
    ton_3_et : TIME;
    tp_2_q : BOOL;
    tp_2_et : TIME;
    ctu_1 : CTU;
    tp_2 : TP;
    ton_3 : TON;
  END_VAR

  INITIAL_STEP St0:
    Act5(R);
    Act2(S);
    Out4(P);
    Always(S);
  END_STEP

  STEP St1:
    Act2(R);
    Act4(L, delayIn);
    Act2(R);
    Act6(R);
  END_STEP

  STEP St2:
    Out4(P);
    Act3(DS, T#150ms);
  END_STEP

  STEP St3:
    Act3(SL, T#120ms);
  END_STEP

  STEP St4:
    Act1(D, T#200ms);
    Act4(L, T#500ms);
    Act3(SD, delayIn);
    Out2(D, delayIn);
  END_STEP

  STEP St5:
    Act7(SL, delayIn);
    Out2(DS, T#200ms);
    Act4(P);
    Act6(DS, T#750ms);
    Act1(D, T#100ms);
  END_STEP

  STEP St6:
    Act7(R);
    Out2(R);
    Out5(D, delayIn);
  END_STEP

  STEP St7:
    Out5(D, delayIn);
    Act2(S);
  END_STEP

  STEP St8:
    Out5(N);
    Act1(L, T#200ms);
    Act6(DS, T#50ms);
  END_STEP

  STEP St9:
    Out1(D, T#50ms);
    Act6(DS, T#200ms);
  END_STEP

  STEP St10:
    Out1(R);
    Act5(SD, delayIn);
    Out3(L, T#200ms);
    Act3(R);
  END_STEP

  TRANSITION (PRIORITY := 1) FROM St0 TO St0
    := NOT inC AND inB;
  END_TRANSITION

  TRANSITION FROM St10 TO St0
    := NOT inA AND ton_3.Q OR inD AND NOT inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St3 TO St4
    := inB AND St3.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := inC AND flag1 OR NOT inA AND NOT inB;
  END_TRANSITION

  TRANSITION FROM St7 TO St8
    := NOT inC AND St7.T > T#600ms;
  END_TRANSITION

  TRANSITION FROM St4 TO St4
    := inC AND NOT inA;
  END_TRANSITION

  TRANSITION FROM (St6, St9) TO St10
    := NOT Out2 OR St6.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := inC AND inA;
  END_TRANSITION

  TRANSITION FROM St1 TO (St2, St7)
    := TRUE;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St5 TO St6
    := inB AND Out3 OR inA AND inC;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := St2.T >= T#1s500ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St0 TO St1
    := (St0.T >= T#150ms) AND St0.T >= T#100ms;
  END_TRANSITION

  ACTION Act1:
    num2 := num1 * 3;
    num1 := -num2;
    tp_2(IN := NOT inD, PT := delayIn);
    tp_2_q := tp_2.Q;
    tp_2_et := tp_2.ET;
  END_ACTION

  ACTION Always:
    ton_3(IN := TRUE);
    ton_3_q := ton_3.Q;
    ton_3_et := ton_3.ET;
  END_ACTION

  ACTION Act2:
    span := St10.T;
  END_ACTION

  ACTION Act3:
    ctu_1(CU := inB, R := inA AND inC, PV := 4);
    ctu_1_q := ctu_1.Q;
    ctu_1_cv := ctu_1.CV;
  END_ACTION

  ACTION Act6:
    num3 := num3 + 1;
    span := St0.T;
    num2 := ctu_1.CV * 7;
  END_ACTION

  ACTION Act4:
    num3 := num3 + 1;
  END_ACTION

  ACTION Act7:
    IF (numIn * num2) < 11 OR ctu_1.Q THEN
      IF inB OR tp_2.Q THEN
        flag1 := (num2 - 5) <> num3 OR St0.T <= T#300ms;
      ELSE
        num2 := (ctu_1.CV / (ctu_1.CV MOD 4 + 5)) + num1;
      END_IF;
      num1 := -num3;
    END_IF;
    IF (ton_3.Q) XOR (inC) THEN
      num3 := num3 - num2;
    END_IF;
    num3 := numIn MOD (num2 MOD 4 + 5);
    ctu_1(CU := NOT inB, R := inD AND inB, Q => ctu_1_q, CV => ctu_1_cv);
  END_ACTION

  ACTION Act5:
    flag1 := NOT (St0.T <= T#1s AND NOT inA);
    IF ((ctu_1.CV - (-4)) <> 5) XOR (NOT inB) THEN
      ton_3(IN := inA, PT := T#0ms, Q => ton_3_q, ET => ton_3_et);
      flag2 := flag1;
    ELSE
      num2 := (ctu_1.CV * 2) - (numIn + numIn);
    END_IF;
  END_ACTION
END_PROGRAM
