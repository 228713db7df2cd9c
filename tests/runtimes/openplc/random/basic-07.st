(* A random chart, seed 601 *)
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
    Out4 : BOOL;
    Out5 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL;
    num1 : INT;
    num2 : INT := 7;
    num3 : INT := 377;
  END_VAR

  INITIAL_STEP St0:
    Out2(N);
    Out4(N);
    Act6(P);
  END_STEP

  STEP St1:
    Out2(N);
    Out3(S);
    Act2(P);
  END_STEP

  STEP St2:
    Out3(N);
  END_STEP

  STEP St3:
    Act4(N);
    Out3(R);
    Act7(N);
  END_STEP

  STEP St4:
    Act4(S);
  END_STEP

  STEP St5:
    Act4(R);
    Out4(R);
    Out1(N);
    Act3(P);
    Out5(N);
  END_STEP

  STEP St6:
    Out3(S);
  END_STEP

  STEP St7:
  END_STEP

  STEP St8:
    Act2(P);
    Act1(N);
    Act3(P);
    Act6(P);
  END_STEP

  STEP St9:
    Act5(N);
    Act2(N);
    Act6(P);
  END_STEP

  TRANSITION FROM St0 TO (St1, St4)
    := num3 > (-2) OR St0.T >= T#200ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St4 TO St6
    := inC AND NOT flag2 OR inA AND inB;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St6 TO St7
    := inA;
  END_TRANSITION

  TRANSITION FROM St5 TO St7
    := St5.T > T#200ms;
  END_TRANSITION

  TRANSITION FROM St9 TO St0
    := TRUE;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St6 TO St3
    := inC AND (num2 - num3) < 2;
  END_TRANSITION

  TRANSITION FROM (St3, St7) TO St8
    := (num2 - 6) <= num1 OR St3.T > T#70ms;
  END_TRANSITION

  TRANSITION (PRIORITY := 1) FROM St4 TO St5
    := NOT inA;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := TRUE;
  END_TRANSITION

  TRANSITION FROM St8 TO St9
    := NOT inC AND (num2 MOD 11) < numIn OR inC AND inB;
  END_TRANSITION

  TRANSITION FROM St1 TO St2
    := St0.T < T#1s OR St1.T > T#1s200ms;
  END_TRANSITION

  ACTION Act1:
    flag2 := NOT (flag1 AND Out5);
    flag1 := flag1 AND inB;
  END_ACTION

  ACTION Act2:
    num3 := num2 + 12;
    flag1 := St7.T > T#750ms;
  END_ACTION

  ACTION Act3:
    num1 := (num1 + numIn) - (-1);
    flag1 := NOT flag1;
    num3 := numIn / (num2 MOD 4 + 5);
  END_ACTION

  ACTION Act4:
    IF (num3 - 7) < num2 THEN
      num2 := numIn + 0;
      flag1 := inB;
    END_IF;
    IF NOT (St9.T <= T#300ms AND St9.T < T#30ms) THEN
      num2 := num2 + num2;
    END_IF;
  END_ACTION

  ACTION Act5:
    num2 := num1 + num3;
    IF (St0.T < T#250ms) XOR (flag1) THEN
      IF NOT inB OR NOT inB THEN
        num3 := num3 * 5;
        num3 := num3 + 7;
      ELSE
        num1 := num1 + 1;
      END_IF;
      IF inA THEN
        num3 := (num2 + num2) / 2;
      END_IF;
    END_IF;
  END_ACTION

  ACTION Act6:
    num3 := (numIn + num1) - 9029;
    num1 := num1 - 1;
  END_ACTION

  ACTION Act7:
    flag2 := Out1;
    num2 := (num3 + num1) * 8;
    num3 := num3 - 1;
  END_ACTION
END_PROGRAM
