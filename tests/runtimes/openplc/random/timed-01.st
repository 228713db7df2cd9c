(* A random chart, seed 100000 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT := 12;
    num3 : INT := 1;
    span : TIME;
    tof_2_q : BOOL;
    tof_2_et : TIME;
    ton_1_q : BOOL;
    ton_1_et : TIME;
    ton_1 : TON;
    tof_2 : TOF;
  END_VAR

  INITIAL_STEP St0:
    Act2(D, T#500ms);
    Out2(SD, T#1200ms);
    Act4(P);
    Out1(D, T#333ms);
    Act1(DS, T#500ms);
    Always(S);
  END_STEP

  STEP St1:
    Out3(P);
    Out2(R);
  END_STEP

  STEP St2:
    Act1(R);
    Act4(L, T#175ms);
    Act3(SL, T#50ms);
    Out3(SL, T#150ms);
  END_STEP

  STEP St3:
    Out3(P);
    Act4(L, T#30ms);
    Out2(SL, T#0ms);
  END_STEP

  TRANSITION FROM St3 TO St0
    := tof_2.Q OR St3.T >= T#120ms;
  END_TRANSITION

  TRANSITION FROM St0 TO St1
    := (NOT inA XOR inB) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := (numIn * numIn) > numIn OR St2.T >= T#1s500ms;
  END_TRANSITION

  TRANSITION FROM St1 TO St2
    := TRUE;
  END_TRANSITION

  ACTION Act1:
    num1 := numIn / 4;
    num1 := (num2 + numIn) + 5;
  END_ACTION

  ACTION Act2:
    num2 := -num1;
    IF tof_2.Q THEN
      Out1 := tof_2.Q;
    END_IF;
    ton_1(IN := TRUE, PT := T#30ms);
    ton_1_q := ton_1.Q;
    ton_1_et := ton_1.ET;
    flag3 := (inB) XOR (Out3);
  END_ACTION

  ACTION Act3:
    flag1 := NOT flag1;
  END_ACTION

  ACTION Act4:
    span := St3.T + St3.T;
    IF num2 < numIn THEN
      num2 := num2 + 16179;
    ELSE
      num2 := num2 - 9000;
      IF inB THEN
        num3 := (num3 + num1) * 8;
        flag2 := NOT flag2;
      ELSE
        tof_2(IN := NOT inC, PT := T#600ms, Q => tof_2_q, ET => tof_2_et);
      END_IF;
    END_IF;
  END_ACTION

  ACTION Always:
    tof_2(IN := inC, PT := T#250ms);
    tof_2_q := tof_2.Q;
    tof_2_et := tof_2.ET;
  END_ACTION
END_PROGRAM
