(* A random chart, seed 300 *)
PROGRAM main
  VAR_INPUT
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
  END_VAR
  VAR
    flag1 : BOOL;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT := 7;
    num2 : INT := 3;
    num3 : INT := -4699;
  END_VAR

  INITIAL_STEP St0:
    Out4(N);
    Act4(N);
    Act5(P);
    Act3(P);
  END_STEP

  STEP St1:
    Act5(P);
    Act4(N);
    Act4(N);
    Out2(P);
  END_STEP

  STEP St2:
    Out2(P);
  END_STEP

  STEP St3:
    Act3(P);
  END_STEP

  STEP St4:
    Out1(N);
    Act3(N);
    Out3(N);
  END_STEP

  STEP St5:
    Act2(S);
    Act2(S);
  END_STEP

  STEP St6:
    Act1(P);
    Act2(R);
    Act2(S);
  END_STEP

  TRANSITION FROM St0 TO St1
    := inE AND (num1 + 7) < num1 OR NOT inB AND inD;
  END_TRANSITION

  TRANSITION FROM (St4, St5) TO St6
    := NOT inB;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := inC;
  END_TRANSITION

  TRANSITION FROM St1 TO St2
    := NOT inD AND NOT inD;
  END_TRANSITION

  TRANSITION FROM St6 TO St0
    := St6.T > T#30ms;
  END_TRANSITION

  TRANSITION FROM St2 TO (St3, St5)
    := (num1 / 7) > 6 OR St2.T >= T#1s;
  END_TRANSITION

  ACTION Act1:
    num1 := num1 MOD 2;
    num2 := (numIn * 6) / 4;
  END_ACTION

  ACTION Act2:
    num1 := (num3 + 3) + 3;
  END_ACTION

  ACTION Act3:
    IF (NOT inC) XOR (inE) THEN
      num1 := num2 + num1;
      num2 := (numIn / 8) + (num2 + num2);
    ELSIF NOT (inD AND (num1 + num3) < 9) THEN
      flag3 := num1 > (-4) AND NOT flag2;
    ELSE
      num2 := num2 + num3;
      num3 := num3 - 3;
    END_IF;
  END_ACTION

  ACTION Act4:
    flag2 := (num3 MOD (numIn MOD 4 + 5)) <= num3 AND St0.T <= T#70ms;
    IF St3.T < T#200ms AND NOT inB THEN
      flag2 := NOT flag2;
    END_IF;
  END_ACTION

  ACTION Act5:
    num3 := (numIn + num3) + 3;
    num1 := -num3;
    flag1 := NOT flag1;
  END_ACTION
END_PROGRAM
