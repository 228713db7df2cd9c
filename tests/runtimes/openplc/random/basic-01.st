(* A random chart, seed 0 *)
PROGRAM main
  VAR_INPUT
    inA : BOOL;
    inB : BOOL;
    inC : BOOL;
    inF : BOOL;
    numIn : INT;
  END_VAR
  VAR_OUTPUT
    Out1 : BOOL;
    Out2 : BOOL;
    Out3 : BOOL;
  END_VAR
  VAR
    flag1 : BOOL := TRUE;
    flag2 : BOOL := TRUE;
    flag3 : BOOL;
    num1 : INT;
    num2 : INT := 5;
    num3 : INT := 4;
  END_VAR

  INITIAL_STEP St0:
    Act3(P);
    Out3(R);
    Out3(N);
    Act4(N);
    Out2(N);
    Act2(P);
  END_STEP

  STEP St1:
    Act4(N);
  END_STEP

  STEP St2:
    Act3(P);
  END_STEP

  STEP St3:
    Act1(N);
    Out3(N);
    Act3(P);
    Out1(R);
    Out3(N);
    Act4(N);
    Out1(N);
  END_STEP

  TRANSITION FROM St3 TO St0
    := inA AND St0.T < T#250ms OR NOT inF AND NOT inA;
  END_TRANSITION

  TRANSITION FROM St0 TO (St1, St2)
    := NOT inB AND Out1 OR NOT inC AND NOT inF;
  END_TRANSITION

  TRANSITION FROM (St1, St2) TO St3
    := NOT inC AND flag2 OR inC AND NOT inF;
  END_TRANSITION

  ACTION Act1:
    IF num2 <= numIn THEN
      num3 := (num2 + 4) - (num2 * 4);
    ELSIF (num1 > numIn) XOR (St2.T > T#333ms) THEN
      num2 := (num3 * 3) * 5;
      num2 := num2 + num1;
    ELSE
      flag1 := numIn >= num1 AND num3 > 6;
    END_IF;
    flag3 := NOT flag3;
    num2 := (num2 + 3) + (numIn + 4);
  END_ACTION

  ACTION Act2:
    IF num3 < 10 OR inF THEN
      flag1 := num3 <= 7;
      num1 := num1 + numIn;
    END_IF;
    num2 := num1 / (num2 MOD 4 + 5);
    flag1 := NOT flag1;
  END_ACTION

  ACTION Act3:
    IF NOT inF AND inC THEN
      num2 := num1 MOD (num2 MOD 4 + 5);
    END_IF;
    num2 := num3 - (-4);
    IF NOT (NOT flag2 AND (num2 - num3) > (-4)) THEN
      num3 := numIn + 4;
      flag2 := (num1 * numIn) = (-1);
    END_IF;
  END_ACTION

  ACTION Act4:
    IF numIn < 4 THEN
      flag1 := Out2;
      num1 := num1 - 1;
    ELSE
      num2 := numIn + num2;
    END_IF;
    num1 := (num2 MOD 5) MOD 7;
  END_ACTION
END_PROGRAM
