(* A random chart, seed 100301 *)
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
    Out2 : BOOL;
    Out3 : BOOL;
    Out4 : BOOL := TRUE;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL;
    flag3 : BOOL := TRUE;
    num1 : INT := 4;
    num2 : INT := -5;
    num3 : INT;
    rtrig_1_q : BOOL;
    ton_2_q : BOOL;
    ton_2_et : TIME;
    rtrig_1 : R_TRIG;
    ton_2 : TON;
  END_VAR

  INITIAL_STEP St0:
    Always(S);
  END_STEP

  STEP St1:
    Out4(D, T#0ms);
    Act5(DS, T#250ms);
  END_STEP

  STEP St2:
    Act4(DS, T#750ms);
    Out4(D, T#0ms);
    Act3(R);
    Act1(L, T#200ms);
    Act3(SD, T#250ms);
  END_STEP

  STEP St3:
    Act4(P);
    Act1(R);
    Act2(D, delayIn);
    Act5(L, T#500ms);
  END_STEP

  STEP St4:
    Act5(N);
    Act3(SD, T#100ms);
    Out1(SL, T#1s500ms);
    Act4(R);
  END_STEP

  STEP St5:
    Out2(SD, delayIn);
    Act4(P);
    Out3(L, T#500ms);
    Out2(R);
    Out2(DS, delayIn);
  END_STEP

  STEP St6:
    Act5(R);
    Act3(SD, T#600ms);
  END_STEP

  TRANSITION FROM St0 TO (St1, St2)
    := inA OR inD;
  END_TRANSITION

  TRANSITION FROM (St1, St2) TO St3
    := (-num3) < num2 OR St1.T >= T#400ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := inD AND NOT flag1 OR inA AND inB;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := inD AND inA;
  END_TRANSITION

  TRANSITION FROM St4 TO St4
    := inD AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := inB AND inC;
  END_TRANSITION

  TRANSITION FROM St5 TO St5
    := inB AND NOT inC;
  END_TRANSITION

  TRANSITION FROM St6 TO St0
    := NOT Out4 OR St6.T > T#70ms;
  END_TRANSITION

  TRANSITION FROM St0 TO St0
    := (NOT inA AND NOT inA) AND St0.T >= T#100ms;
  END_TRANSITION

  ACTION Act1:
    flag1 := rtrig_1.Q OR inA;
  END_ACTION

  ACTION Act2:
    rtrig_1(CLK := ton_2.Q);
    rtrig_1_q := rtrig_1.Q;
    rtrig_1(CLK := inC);
    rtrig_1_q := rtrig_1.Q;
  END_ACTION

  ACTION Act3:
    IF NOT inC THEN
      num1 := num1 - 1;
    ELSE
      flag1 := inB AND rtrig_1.Q;
    END_IF;
    num2 := (num2 - 2) + num1;
  END_ACTION

  ACTION Act4:
    flag3 := Out4 AND inA;
    ton_2(IN := inC, PT := T#0ms);
    ton_2_q := ton_2.Q;
    ton_2_et := ton_2.ET;
  END_ACTION

  ACTION Act5:
    num3 := num2 * num1;
    IF NOT (rtrig_1.Q AND NOT Out1) THEN
      IF NOT (ton_2.Q AND NOT inC) THEN
        rtrig_1(CLK := inD, Q => rtrig_1_q);
        flag3 := NOT inB;
      ELSE
        flag2 := (numIn - 10) > 6 AND inB;
        ton_2(IN := inA, Q => ton_2_q, ET => ton_2_et);
      END_IF;
    END_IF;
    num1 := -num3;
  END_ACTION

  ACTION Always:
    ton_2(IN := NOT inA, PT := T#70ms);
    ton_2_q := ton_2.Q;
    ton_2_et := ton_2.ET;
  END_ACTION
END_PROGRAM
