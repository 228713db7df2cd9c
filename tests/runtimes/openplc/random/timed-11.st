(* A random chart, seed 101000 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL := TRUE;
    Out3 : BOOL;
    Out4 : BOOL;
    Out5 : BOOL;
    Out6 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT := -2;
    num2 : INT := -4;
    num3 : INT;
    ton_1_q : BOOL;
    ton_1_et : TIME;
    span : TIME;
    tp_2_q : BOOL;
    tp_2_et : TIME;
    ton_3_q : BOOL;
    ton_3_et : TIME;
    ton_1 : TON;
    tp_2 : TP;
    ton_3 : TON;
  END_VAR

  INITIAL_STEP St0:
    Out4(SD, T#400ms);
    Act9(SL, T#333ms);
    Always(S);
  END_STEP

  STEP St1:
    Out4(SD, T#1s500ms);
    Act5(N);
    Act7(P);
  END_STEP

  STEP St2:
    Out4(R);
  END_STEP

  STEP St3:
  END_STEP

  STEP St4:
  END_STEP

  STEP St5:
  END_STEP

  STEP St6:
    Out2(N);
  END_STEP

  STEP St7:
  END_STEP

  STEP St8:
    Act7(P);
    Act7(P);
    Out3(SD, T#1s);
    Act5(N);
    Out5(P);
    Act6(R);
  END_STEP

  STEP St9:
    Out5(SD, T#30ms);
    Out3(R);
  END_STEP

  STEP St10:
    Act2(R);
    Out1(R);
    Out5(R);
  END_STEP

  STEP St11:
    Act4(N);
    Act8(SL, T#250ms);
    Out6(D, T#100ms);
    Act3(N);
  END_STEP

  STEP St12:
    Act2(SD, T#1s);
    Act6(DS, T#120ms);
    Act3(P);
    Act8(R);
    Out1(S);
    Act4(N);
  END_STEP

  STEP St13:
    Act2(D, T#400ms);
    Act1(P);
  END_STEP

  TRANSITION (PRIORITY := 5) FROM St0 TO St1
    := (inA) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St1 TO St3
    := inB AND ton_3.Q OR NOT inA AND inA;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St0 TO St2
    := (inB AND (numIn + num1) > numIn OR NOT inA AND NOT inB) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St2 TO St3
    := inB AND (num1 - num2) > num3 OR inA AND inB;
  END_TRANSITION

  TRANSITION FROM St4 TO St5
    := St4.T > T#600ms;
  END_TRANSITION

  TRANSITION FROM St5 TO St6
    := NOT inC AND St5.T > T#1200ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St3 TO St4
    := tp_2.Q OR St3.T >= T#1s;
  END_TRANSITION

  TRANSITION FROM St6 TO St9
    := NOT inC AND inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St3 TO St7
    := inC XOR inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St7 TO St9
    := NOT inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St3 TO St8
    := numIn < 8 OR St3.T >= T#750ms;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St10 TO St11
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := inA;
  END_TRANSITION

  TRANSITION FROM St11 TO St13
    := inC;
  END_TRANSITION

  TRANSITION FROM St9 TO St12
    := St9.T > T#333ms;
  END_TRANSITION

  TRANSITION FROM St12 TO St13
    := St13.T >= T#175ms OR St12.T > T#200ms;
  END_TRANSITION

  TRANSITION FROM St9 TO St13
    := inB;
  END_TRANSITION

  TRANSITION FROM St13 TO St0
    := inB AND St13.T >= T#200ms;
  END_TRANSITION

  ACTION Act1:
    num3 := numIn / (num1 MOD 4 + 5);
    num3 := (num1 MOD 4) - 9;
  END_ACTION

  ACTION Act3:
    num3 := num3 - 3;
    num3 := (num3 + num1) / 5;
  END_ACTION

  ACTION Act2:
    ton_1(IN := inB, PT := T#1s200ms);
    ton_1_q := ton_1.Q;
    ton_1_et := ton_1.ET;
    flag3 := NOT Out5;
  END_ACTION

  ACTION Act8:
    span := St4.T + T#300ms;
    flag2 := ton_1.Q AND num1 > numIn;
    num1 := num2 + 11;
  END_ACTION

  ACTION Always:
    ton_1(IN := inA, Q => ton_1_q, ET => ton_1_et);
    tp_2(IN := inA, PT := T#100ms);
    tp_2_q := tp_2.Q;
    tp_2_et := tp_2.ET;
    ton_3(IN := ton_1.Q, PT := T#200ms, Q => ton_3_q, ET => ton_3_et);
  END_ACTION

  ACTION Act7:
    num3 := num1 MOD 2;
    flag1 := Out5;
  END_ACTION

  ACTION Act6:
    IF NOT (Out4 AND inA) THEN
      num3 := num3 + 7;
    ELSIF NOT (St3.T <= T#100ms AND ton_1.Q) THEN
      flag2 := ton_3.Q;
      num1 := num1 MOD 9;
    END_IF;
    span := St11.T;
  END_ACTION

  ACTION Act5:
    num2 := (-num1) + (num1 - 7);
  END_ACTION

  ACTION Act4:
    num3 := num3 + 2;
  END_ACTION

  ACTION Act9:
    IF num1 >= (-3) THEN
      flag1 := NOT inB;
    END_IF;
    IF ton_1.Q THEN
      num3 := num3 + 100;
    END_IF;
  END_ACTION
END_PROGRAM
