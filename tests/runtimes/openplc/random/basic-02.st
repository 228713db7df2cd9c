(* A random chart, seed 100 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inD : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL := TRUE;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    flag3 : BOOL := TRUE;
    num1 : INT;
    num2 : INT;
    num3 : INT := -4;
  END_VAR

  INITIAL_STEP St0:
    Act3(N);
    Out1(N);
    Act2(R);
  END_STEP

  STEP St1:
  END_STEP

  STEP St2:
    Out1(N);
    Out3(P);
  END_STEP

  STEP St3:
    Act1(N);
    Act3(N);
  END_STEP

  STEP St4:
    Act3(N);
    Act2(S);
    Act4(P);
    Out2(N);
  END_STEP

  TRANSITION FROM St0 TO St1
    := inB AND numIn <= num2 OR inB AND inB;
  END_TRANSITION

  TRANSITION FROM St1 TO St3
    := inA AND St1.T <= T#200ms OR NOT inC AND NOT inC;
  END_TRANSITION

  TRANSITION FROM St0 TO St2
    := inD AND Out3 OR NOT inD AND NOT inD;
  END_TRANSITION

  TRANSITION FROM St2 TO St3
    := NOT inC AND (num2 + 1) > (-17822) OR inB AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St3 TO St4
    := numIn < num2 OR St3.T >= T#750ms;
  END_TRANSITION

  TRANSITION FROM St3 TO St0
    := inB AND inA;
  END_TRANSITION

  TRANSITION FROM St4 TO St0
    := inB XOR NOT inC;
  END_TRANSITION

  TRANSITION FROM St0 TO St0
    := NOT inC AND St0.T >= T#30ms;
  END_TRANSITION

  ACTION Act1:
    flag2 := NOT flag2;
    flag3 := NOT flag3;
  END_ACTION

  ACTION Act2:
    num3 := num1 + num3;
  END_ACTION

  ACTION Act3:
    IF NOT Out1 THEN
      flag1 := (inB) XOR (St4.T < T#100ms);
      IF (num1 * 9) = (-2) THEN
        flag3 := St4.T > T#200ms OR flag3;
      END_IF;
    ELSIF NOT (Out3 AND Out1) THEN
      flag1 := NOT flag1;
    END_IF;
    num3 := -num3;
    flag1 := num1 >= 4;
  END_ACTION

  ACTION Act4:
    IF inC OR St1.T > T#100ms THEN
      flag2 := NOT flag2;
    ELSIF NOT inB AND St0.T >= T#30ms THEN
      num2 := num3 / 6;
    ELSE
      num1 := numIn + num2;
      num2 := num2 - 7;
    END_IF;
  END_ACTION
END_PROGRAM
