(* A random chart, seed 200701 *)
TYPE
  Phase : (Idle, Slow, Fast, Fault);
END_TYPE

PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    num1 : INT := -27326;
    num2 : INT;
    num3 : INT;
    tof_1_q : BOOL;
    tof_1_et : TIME;
    seeMode : INT;
    tof_1 : TOF;
    mode : Phase := Slow;
  END_VAR

  INITIAL_STEP St0:
    Out3(N);
    Act4(SD, T#0ms);
    Out1(P0);
    Act2(N);
    Act4(R);
    Act1(P0);
    Always(S);
  END_STEP

  STEP St1:
    Act4(N);
    Out1(L, T#30ms);
    Act2(N);
    Act1(P0);
    Act2(D, T#500ms);
    Act3(P0);
  END_STEP

  STEP St2:
    Out3(R);
    Out2(SD, T#100ms);
  END_STEP

  STEP St3:
    Out2(R);
    Out3(R);
  END_STEP

  STEP St4:
    Out3(N);
    Act4(SD, T#500ms);
  END_STEP

  TRANSITION FROM St0 TO St1
    := NOT inB;
  END_TRANSITION

  TRANSITION FROM St1 TO St3
    := inE;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St0 TO St2
    := (NOT inA AND NOT St0.X OR inD AND inD) AND St0.T >= T#100ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := NOT inD;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := NOT flag2 OR St3.T >= T#1s;
  END_TRANSITION

  TRANSITION FROM St4 TO St0
    := inD AND St4.T > T#300ms;
  END_TRANSITION

  ACTION Act1:
    IF NOT inA THEN mode := Idle; ELSE mode := Fast; END_IF;
    IF inB THEN mode := Fast; ELSE mode := Slow; END_IF;
  END_ACTION

  ACTION Act2:
    flag2 := inC;
    IF NOT inA THEN mode := Slow; ELSE mode := Phase#Fault; END_IF;
    tof_1(IN := mode <> Fault, PT := T#200ms);
    tof_1_q := tof_1.Q;
    tof_1_et := tof_1.ET;
  END_ACTION

  ACTION Act3:
    CASE mode OF
      Idle:
        IF NOT inB AND NOT St0.X THEN
          num1 := -num3;
          IF NOT inC THEN mode := Slow; ELSE mode := Phase#Fault; END_IF;
        END_IF;
      Slow, Fast:
        IF (NOT inD) XOR (NOT inA) THEN
          flag1 := inB;
        ELSIF inC THEN
          Out2 := NOT St1.X;
        END_IF;
    END_CASE;
    num2 := num2 - 3;
    IF NOT inD THEN mode := Slow; ELSE mode := Idle; END_IF;
  END_ACTION

  ACTION Act4:
    num2 := (-num1) + 4;
    CASE mode OF
      Idle:
        num3 := -num3;
      Slow, Fast:
        Out1 := NOT Out1;
    ELSE
      IF inD THEN mode := Idle; ELSE mode := Phase#Fault; END_IF;
    END_CASE;
    CASE mode OF
      Idle:
        Out3 := NOT Out3;
      Slow, Fast:
        num1 := num1 - num1;
    ELSE
      tof_1(IN := inB, PT := T#500ms);
      tof_1_q := tof_1.Q;
      tof_1_et := tof_1.ET;
    END_CASE;
  END_ACTION

  ACTION Always:
    CASE mode OF
      Idle: seeMode := 0;
      Slow: seeMode := 1;
      Fast: seeMode := 2;
    ELSE
      seeMode := 3;
    END_CASE;
  END_ACTION
END_PROGRAM
