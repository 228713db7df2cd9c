(* A random chart, seed 701 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    inE : BOOL;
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
    flag1 : BOOL;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT := 12;
    num2 : INT;
    num3 : INT;
  END_VAR

  INITIAL_STEP St0:
    Out5(R);
    Act2(P);
    Act7(N);
    Act5(P);
  END_STEP

  STEP St1:
    Out5(N);
  END_STEP

  STEP St2:
    Out5(S);
  END_STEP

  STEP St3:
    Out1(N);
    Act4(P);
  END_STEP

  STEP St4:
    Out3(S);
    Act1(N);
    Act4(P);
  END_STEP

  STEP St5:
    Act1(R);
    Out3(S);
    Act4(P);
    Act6(S);
    Act2(P);
    Act6(R);
  END_STEP

  STEP St6:
    Act6(S);
    Out4(R);
    Out3(S);
  END_STEP

  STEP St7:
    Out4(S);
    Out2(S);
    Act6(N);
  END_STEP

  STEP St8:
    Out2(S);
    Act1(S);
    Act2(R);
    Act3(N);
    Out5(N);
    Out2(R);
  END_STEP

  STEP St9:
    Out3(R);
  END_STEP

  STEP St10:
    Act5(N);
  END_STEP

  TRANSITION FROM St1 TO St2
    := inE AND inA;
  END_TRANSITION

  TRANSITION FROM St1 TO St1
    := inE AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := NOT inB AND St3.T > T#150ms;
  END_TRANSITION

  TRANSITION FROM St0 TO (St1, St3, St5)
    := St0.T > T#600ms;
  END_TRANSITION

  TRANSITION FROM (St2, St4, St5) TO St6
    := inE;
  END_TRANSITION

  TRANSITION (PRIORITY := 3) FROM St6 TO St7
    := inD AND inB;
  END_TRANSITION

  TRANSITION FROM St7 TO St9
    := inD;
  END_TRANSITION

  TRANSITION FROM St6 TO St8
    := inD AND NOT inB;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := inC;
  END_TRANSITION

  TRANSITION FROM St9 TO St10
    := St9.T >= T#1500ms;
  END_TRANSITION

  TRANSITION FROM St10 TO St0
    := inC AND St10.T >= T#1500ms;
  END_TRANSITION

  ACTION Act2:
    IF inC OR St0.T < T#300ms THEN
      num3 := numIn + (-13097);
    END_IF;
  END_ACTION

  ACTION Act3:
    num2 := -num3;
  END_ACTION

  ACTION Act4:
    num1 := num1 + 3;
    num3 := (num2 / (num1 MOD 4 + 5)) * 4;
    num1 := num1 + num1;
  END_ACTION

  ACTION Act5:
    flag3 := (num3 + 8) < 3;
    IF Out2 THEN
      num3 := num3 + numIn;
    ELSE
      num3 := (num1 * num1) - (numIn + num2);
    END_IF;
    num3 := -num1;
  END_ACTION

  ACTION Act7:
    num1 := num2 + (-1);
    num3 := num3 - 1;
  END_ACTION

  ACTION Act1:
    IF NOT inB THEN
      num2 := num2 + 1;
      num2 := num2 - 7;
    ELSE
      flag3 := NOT flag3;
      num3 := num2 + numIn;
    END_IF;
    flag3 := NOT flag3;
    flag1 := Out3 OR NOT Out2;
  END_ACTION

  ACTION Act6:
    flag3 := NOT flag3;
    IF NOT inB THEN
      num2 := num2 + (-3);
    END_IF;
    flag2 := NOT inD AND NOT inE;
  END_ACTION
END_PROGRAM
