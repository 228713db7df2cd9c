(* A random chart, seed 200000 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    numIn : INT;
    siIn : SINT;
    usIn : USINT;
    uiIn : UINT;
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
    num2 : INT;
    num3 : INT;
    si1 : SINT;
    si2 : SINT;
    us1 : USINT;
    us2 : USINT;
    ui1 : UINT := 4;
    ui2 : UINT := 8;
    di1 : DINT;
    di2 : DINT := -27504;
  END_VAR

  INITIAL_STEP St0:
    Act3(P1);
    Out1(DS, T#30ms);
  END_STEP

  STEP St1:
    Out2(L, T#1s200ms);
  END_STEP

  STEP St2:
    Act4(P1);
    Act2(P);
    Out3(P1);
  END_STEP

  STEP St3:
  END_STEP

  STEP St4:
    Out1(N);
    Act1(D, T#600ms);
    Out3(P1);
    Out1(DS, T#1200ms);
    Out1(R);
  END_STEP

  TRANSITION (PRIORITY := 1) FROM St0 TO St1
    := St0.T > T#750ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 4) FROM St1 TO St2
    := NOT Out1 OR St1.T >= T#200ms;
  END_TRANSITION

  TRANSITION FROM St2 TO St4
    := NOT inC OR inC;
  END_TRANSITION

  TRANSITION (PRIORITY := 2) FROM St1 TO St3
    := inC AND inC;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := NOT Out3 OR St3.T >= T#300ms;
  END_TRANSITION

  TRANSITION FROM St4 TO St0
    := St4.T >= T#1s;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St0 TO St0
    := inC AND NOT inB;
  END_TRANSITION

  ACTION Act1:
    us2 := BOOL_TO_USINT(NOT inC);
    num3 := UINT_TO_INT(uiIn);
    ui2 := (uiIn + ui1) / 8;
    si2 := INT_TO_SINT(num2) + (siIn + siIn);
    di1 := di1 / (di1 MOD 4 + 5);
  END_ACTION

  ACTION Act2:
    us2 := us2 + us1;
    flag2 := NOT (St2.X AND usIn < 12);
    num2 := numIn - BOOL_TO_INT(St3.T > T#200ms);
    us1 := us1 + 2;
  END_ACTION

  ACTION Act3:
    ui1 := ui1 - 7;
    flag1 := inC OR inA;
  END_ACTION

  ACTION Act4:
    ui2 := ui2 + 100;
    di2 := BOOL_TO_DINT(num3 > num3);
    flag3 := NOT St1.X;
    num1 := num1 + 11;
    si1 := -si2;
  END_ACTION
END_PROGRAM
